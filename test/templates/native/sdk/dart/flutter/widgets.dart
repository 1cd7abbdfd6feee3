// What generated code uses of Flutter's widgets library. A tree here is a chain, with one child for
// each widget. A test shows one with an `Element`, which calls a `State` in Flutter's order.
import 'foundation.dart';

export 'foundation.dart' hide AccessibilityFeatures, PlatformDispatcher;

class ObjectKey extends Key {
  const ObjectKey(this.value) : super.empty();

  final Object? value;

  @override
  bool operator ==(Object other) => other is ObjectKey && identical(other.value, value);

  @override
  int get hashCode => identityHashCode(value);
}

abstract class GlobalKey<T extends State<StatefulWidget>> extends Key {
  const GlobalKey.constructor() : super.empty();

  T? get currentState;
}

@immutable
abstract class Widget {
  const Widget({this.key});

  final Key? key;
}

abstract class StatefulWidget extends Widget {
  const StatefulWidget({super.key});

  @protected
  State createState();
}

abstract class BuildContext {
  T? dependOnInheritedWidgetOfExactType<T extends InheritedWidget>({Object? aspect});
}

abstract class State<T extends StatefulWidget> {
  Element? _element;

  T get widget => _element!.widget as T;
  BuildContext get context => _element!;
  bool get mounted => _element != null;

  @protected
  @mustCallSuper
  void initState() {}

  @protected
  @mustCallSuper
  void didChangeDependencies() {}

  @protected
  @mustCallSuper
  void didUpdateWidget(covariant T oldWidget) {}

  @protected
  void setState(VoidCallback fn) {
    assert(mounted, 'setState() called after dispose()');
    assert(!Element._isBuilding, 'setState() called during build');
    final Object? result = fn() as dynamic;
    assert(result is! Future, 'setState() callback argument returned a Future');
    Element._dirty.add(_element!);
  }

  @protected
  @mustCallSuper
  void dispose() {}

  @protected
  Widget build(BuildContext context);
}

abstract class _Parent extends Widget {
  const _Parent({super.key, this.child});

  final Widget? child;
}

class SizedBox extends _Parent {
  const SizedBox.square({super.key, super.child, double? dimension}) : width = dimension;

  final double? width;
}

class IgnorePointer extends _Parent {
  const IgnorePointer({super.key, this.ignoring = true, super.child});

  final bool ignoring;
}

class ExcludeSemantics extends _Parent {
  const ExcludeSemantics({super.key, super.child});
}

class Semantics extends _Parent {
  Semantics({super.key, super.child, this.image, this.label});

  final bool? image;
  final String? label;
}

abstract class InheritedWidget extends _Parent {
  const InheritedWidget({super.key, required Widget super.child});
}

class IconThemeData {
  const IconThemeData({this.size});

  final double? size;
}

class IconTheme extends InheritedWidget {
  const IconTheme({super.key, required this.data, required super.child});

  final IconThemeData data;
}

class MediaQueryData {
  const MediaQueryData({this.disableAnimations = false});

  final bool disableAnimations;
}

class MediaQuery extends InheritedWidget {
  const MediaQuery({super.key, required this.data, required super.child});

  final MediaQueryData data;

  static bool? maybeDisableAnimationsOf(BuildContext context) =>
      context.dependOnInheritedWidgetOfExactType<MediaQuery>()?.data.disableAnimations;
}

// Generated code does not use these two, but their names could clash with its own.
abstract class Icon extends Widget {}

abstract class ImageIcon extends Widget {}

abstract mixin class WidgetsBindingObserver {
  void didChangeAccessibilityFeatures() {}
}

class WidgetsBinding {
  static final instance = WidgetsBinding();

  final platformDispatcher = PlatformDispatcher();

  /// For a test.
  final observers = <WidgetsBindingObserver>[];

  void addObserver(WidgetsBindingObserver observer) => observers.add(observer);

  bool removeObserver(WidgetsBindingObserver observer) => observers.remove(observer);
}

/// A widget's place in a tree.
class Element implements BuildContext {
  Element(this.widget, [this._parent]) {
    if (widget case final StatefulWidget stateful) state = stateful.createState().._element = this;
    state?.initState();
    _isReady = true;
    state?.didChangeDependencies();
    _build();
  }

  static final _dirty = <Element>{};
  static final _removed = <Element>[];
  static bool _isBuilding = false;

  final Element? _parent;
  Element? _child;
  bool _isReady = false;
  Widget widget;
  State? state;

  /// Builds what `setState` asked for. As in Flutter, states are disposed of only afterwards.
  static void flush() {
    for (final element in _dirty.toList()) {
      element._build();
    }
    for (final element in _removed.toList()) {
      element.unmount();
    }
    _removed.clear();
  }

  /// This element and those below it.
  Iterable<Element> get chain => [this, ...?_child?.chain];

  void update(Widget next) {
    final previous = widget;
    widget = next;
    state?.didUpdateWidget(previous as StatefulWidget);
    state?.didChangeDependencies();
    _build();
  }

  void unmount() {
    _child?.unmount();
    state?.dispose();
    state?._element = null;
    _dirty.remove(this);
  }

  @override
  T? dependOnInheritedWidgetOfExactType<T extends InheritedWidget>({Object? aspect}) {
    assert(_isReady, 'Called before initState() completed');
    if (_parent?.widget case final T found) return found;
    return _parent?.dependOnInheritedWidgetOfExactType<T>();
  }

  void _build() {
    final wasBuilding = _isBuilding;
    _isBuilding = true;
    _dirty.remove(this);
    final next = state?.build(this) ?? (widget as _Parent).child;
    final child = _child;
    if (next != null && child != null && next.runtimeType == child.widget.runtimeType && next.key == child.widget.key) {
      child.update(next);
    } else {
      if (child != null) _removed.add(child);
      _child = next == null ? null : Element(next, this);
    }
    _isBuilding = wasBuilding;
  }
}
