// What generated code uses of rive_native, which rive exports. A file has whatever name is asked of
// it, and its machines are always at rest. Constructors are for these stand-ins and for tests.
import 'dart:typed_data';

import 'package:flutter/foundation.dart';

/// What a test sees: each object that has yet to be disposed of.
final open = <Object>{};

/// The real objects hold a pointer, which is null after `dispose`.
abstract class _Native {
  _Native() {
    open.add(this);
  }

  void _check() {
    if (!open.contains(this)) throw StateError('$runtimeType was used after dispose.');
  }

  void dispose() => open.remove(this);
}

mixin AdvanceRequestMixin {
  final _listeners = <VoidCallback>{};

  void addAdvanceRequestListener(VoidCallback callback) => _listeners.add(callback);

  void removeAdvanceRequestListener(VoidCallback callback) => _listeners.remove(callback);

  void requestAdvance() {
    for (final listener in _listeners) {
      listener();
    }
  }
}

abstract class RiveNative {
  static Future<bool> init() async => true;
}

enum Factory { flutter, rive }

class FileAsset {
  FileAsset(this.name, this.assetId);

  final String name;
  final int assetId;

  /// For a test.
  Uint8List? decoded;

  Future<bool> decode(Uint8List bytes) async {
    decoded = bytes;
    return true;
  }
}

typedef AssetLoaderCallback = bool Function(FileAsset fileAsset, Uint8List? bytes);

class File extends _Native {
  File({this.assets = const [], this.lacks});

  /// For a test: what each key of the asset bundle gives.
  static late File? Function(String bundleKey) read;

  final List<FileAsset> assets;

  /// The name of an input that the file does not have.
  final String? lacks;

  static Future<File?> asset(String bundleKey, {required Factory riveFactory, AssetLoaderCallback? assetLoader}) async {
    final file = await Future(() => read(bundleKey));
    file?.assets.forEach((asset) => assetLoader?.call(asset, null));
    return file;
  }

  ViewModel? viewModelByName(String name) => ViewModel();
}

class Artboard extends _Native {
  Artboard(File file, this.name) {
    file._check();
  }

  final String name;
  final _texts = <(String, String?), String>{};

  @Deprecated('Use data binding instead.')
  String getText(String runName, {String? path}) => _texts[(runName, path)] ?? '';

  @Deprecated('Use data binding instead.')
  bool setText(String runName, String value, {String? path}) {
    _texts[(runName, path)] = value;
    return true;
  }
}

class StateMachine extends _Native with AdvanceRequestMixin {
  StateMachine(this._file, this.name);

  final File _file;
  final String name;
  final eventListeners = <void Function(Event event)>{};
  ViewModelInstance? boundRuntimeViewModelInstance;

  /// For a test: each input by its path, where a trigger holds how often it fired.
  final values = <String, Object>{};

  /// For a test, in seconds.
  double played = 0;

  bool advanceAndApply(double elapsedSeconds) {
    _check();
    _file._check();
    played += elapsedSeconds;
    return false;
  }

  @Deprecated('Use data binding instead.')
  NumberInput? number(String name, {String? path}) => _find(name, path, NumberInput.new);

  @Deprecated('Use data binding instead.')
  BooleanInput? boolean(String name, {String? path}) => _find(name, path, BooleanInput.new);

  @Deprecated('Use data binding instead.')
  TriggerInput? trigger(String name, {String? path}) => _find(name, path, TriggerInput.new);

  void bindViewModelInstance(ViewModelInstance viewModelInstance) {
    boundRuntimeViewModelInstance?.removeAdvanceRequestListener(requestAdvance);
    boundRuntimeViewModelInstance = viewModelInstance..addAdvanceRequestListener(requestAdvance);
  }

  void addEventListener(void Function(Event event) callback) => eventListeners.add(callback);

  void removeEventListener(void Function(Event event) callback) => eventListeners.remove(callback);

  @override
  void dispose() {
    _listeners.clear();
    super.dispose();
  }

  T? _find<T>(String name, String? path, T Function(StateMachine, String) make) =>
      name == _file.lacks ? null : make(this, [?path, name].join('/'));
}

abstract class Input extends _Native {
  Input(this._machine, this._path);

  final StateMachine _machine;
  final String _path;

  Object? get _value => _machine.values[_path];

  void _set(Object value) {
    _check();
    _machine.values[_path] = value;
    _machine.requestAdvance();
  }
}

class NumberInput extends Input {
  NumberInput(super.machine, super.path);

  double get value => _value as double? ?? 0;
  set value(double value) => _set(value);
}

class BooleanInput extends Input {
  BooleanInput(super.machine, super.path);

  bool get value => _value == true;
  set value(bool value) => _set(value);
}

class TriggerInput extends Input {
  TriggerInput(super.machine, super.path);

  void fire() => _set((_value as int? ?? 0) + 1);
}

class CustomProperty<T> {
  CustomProperty(this.value);

  final T value;
}

sealed class Event {
  Event(this.name, this._properties);

  final String name;
  final Map<String, Object> _properties;

  CustomProperty<double>? numberProperty(String name) => _property(name);

  CustomProperty<bool>? booleanProperty(String name) => _property(name);

  CustomProperty<String>? stringProperty(String name) => _property(name);

  CustomProperty<T>? _property<T>(String name) => switch (_properties[name]) {
    final T value => CustomProperty(value),
    _ => null,
  };
}

class GeneralEvent extends Event {
  GeneralEvent(super.name, super.properties);
}

class OpenUrlEvent extends Event {
  OpenUrlEvent(super.name, super.properties, this.url);

  final String url;
}

class ViewModel {
  ViewModelInstance? createDefaultInstance() => ViewModelInstance('default');

  ViewModelInstance? createInstanceByName(String name) => ViewModelInstance(name);
}

/// A change reaches the listeners of the outermost instance that the property was reached through.
class ViewModelInstance with AdvanceRequestMixin {
  ViewModelInstance(this.name, [this._outer, this._prefix = '']);

  final String name;
  final ViewModelInstance? _outer;
  final String _prefix;
  bool isDisposed = false;

  /// For a test: what has been set through this instance, by path.
  final values = <String, Object?>{};

  ViewModelInstance? viewModel(String path) => ViewModelInstance(path, _outer ?? this, '$_prefix$path/');

  ViewModelInstanceNumber? number(String path) => ViewModelInstanceNumber(_at(path));

  ViewModelInstanceString? string(String path) => ViewModelInstanceString(_at(path));

  ViewModelInstanceBoolean? boolean(String path) => ViewModelInstanceBoolean(_at(path));

  ViewModelInstanceColor? color(String path) => ViewModelInstanceColor(_at(path));

  ViewModelInstanceEnum? enumerator(String path) => ViewModelInstanceEnum(_at(path));

  ViewModelInstanceTrigger? trigger(String path) => ViewModelInstanceTrigger(_at(path));

  ViewModelInstanceList? list(String path) => ViewModelInstanceList(_at(path));

  ViewModelInstanceAssetImage? image(String path) => ViewModelInstanceAssetImage(_at(path));

  ViewModelInstanceAssetFont? font(String path) => ViewModelInstanceAssetFont(_at(path));

  ViewModelInstanceArtboard? artboard(String path) => ViewModelInstanceArtboard(_at(path));

  void dispose() {
    _listeners.clear();
    isDisposed = true;
  }

  _Place _at(String path) => (root: _outer ?? this, path: _prefix + path);
}

typedef _Place = ({ViewModelInstance root, String path});

abstract class _Property {
  _Property(this._place);

  final _Place _place;

  void _set(Object? value) {
    _place.root.values[_place.path] = value;
    _place.root.requestAdvance();
  }
}

mixin _Observable<T> on _Property {
  T get value => _place.root.values[_place.path] as T;
  set value(T value) => _set(value);

  Stream<T> get valueStream => Stream.value(value);
}

mixin _Settable<T> on _Property {
  set value(T value) => _set(value);
}

abstract class RenderImage {}

abstract class Font {}

abstract class BindableArtboard {}

class ViewModelInstanceNumber = _Property with _Observable<double>;
class ViewModelInstanceString = _Property with _Observable<String>;
class ViewModelInstanceBoolean = _Property with _Observable<bool>;
class ViewModelInstanceColor = _Property with _Observable<Color>;
class ViewModelInstanceEnum = _Property with _Observable<String>;
class ViewModelInstanceAssetImage = _Property with _Settable<RenderImage?>;
class ViewModelInstanceAssetFont = _Property with _Settable<Font?>;
class ViewModelInstanceArtboard = _Property with _Settable<BindableArtboard>;

class ViewModelInstanceTrigger extends _Property with _Observable<bool> {
  ViewModelInstanceTrigger(super.place);

  void trigger() => _set(false);
}

class ViewModelInstanceList extends _Property {
  ViewModelInstanceList(super.place);

  void add(ViewModelInstance instance) => _set(instance);
}
