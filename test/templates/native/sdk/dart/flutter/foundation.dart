// What generated code and Rive use of Flutter's foundation library, and of dart:ui.
import 'package:meta/meta.dart';

export 'package:meta/meta.dart';

typedef VoidCallback = void Function();
typedef ValueChanged<T> = void Function(T value);

@immutable
abstract class Key {
  const Key.empty();
}

class Color {
  const Color(int value);
}

mixin class ChangeNotifier {
  final _listeners = <VoidCallback>[];
  bool _isDisposed = false;

  bool get hasListeners => _listeners.isNotEmpty;

  void addListener(VoidCallback listener) {
    assert(!_isDisposed, 'Used after dispose');
    _listeners.add(listener);
  }

  void removeListener(VoidCallback listener) => _listeners.remove(listener);

  @protected
  void notifyListeners() {
    assert(!_isDisposed, 'Used after dispose');
    for (final listener in _listeners.toList()) {
      listener();
    }
  }

  @mustCallSuper
  void dispose() {
    assert(!_isDisposed, 'Disposed of twice');
    _isDisposed = true;
  }
}

class FlutterErrorDetails {
  const FlutterErrorDetails({required this.exception, this.stack, this.library = 'Flutter framework'});

  final Object exception;
  final StackTrace? stack;
  final String? library;
}

abstract class FlutterError extends Error {
  static void Function(FlutterErrorDetails details)? onError;

  static void reportError(FlutterErrorDetails details) => onError?.call(details);
}

class AccessibilityFeatures {
  const AccessibilityFeatures({this.disableAnimations = false, this.reduceMotion = false});

  final bool disableAnimations;
  final bool reduceMotion;
}

class PlatformDispatcher {
  AccessibilityFeatures accessibilityFeatures = const AccessibilityFeatures();
}
