// What generated code uses of rive 0.14.11. As there, a widget stops its ticker once the controller
// reports no motion, and starts it again when the controller asks for a repaint.
import 'package:flutter/widgets.dart';

import 'native.dart';

export 'native.dart';

extension RiveFileExtension on File {
  ViewModelInstance? createDefaultViewModelInstance(Artboard artboard) => ViewModel().createDefaultInstance();
}

final class ArtboardSelector {
  const ArtboardSelector._([this._name]);

  factory ArtboardSelector.byName(String name) => ArtboardSelector._(name);

  final String? _name;
}

final class StateMachineSelector {
  const StateMachineSelector._([this._name]);

  factory StateMachineSelector.byDefault() => const StateMachineSelector._();

  factory StateMachineSelector.byName(String name) => StateMachineSelector._(name);

  final String? _name;
}

base class RiveWidgetController extends ChangeNotifier {
  RiveWidgetController(
    this.file, {
    ArtboardSelector artboardSelector = const ArtboardSelector._(),
    StateMachineSelector stateMachineSelector = const StateMachineSelector._(),
  }) {
    artboard = Artboard(file, artboardSelector._name ?? 'default');
    stateMachine = StateMachine(file, stateMachineSelector._name ?? 'default')..addAdvanceRequestListener(scheduleRepaint);
  }

  final File file;
  late final Artboard artboard;
  late final StateMachine stateMachine;
  bool active = true;
  bool _isRepaintScheduled = false;
  RiveWidgetState? _view;

  bool get isTickerActive => ticking.contains(_view);

  void scheduleRepaint() {
    if (isTickerActive || _isRepaintScheduled) return;
    notifyListeners();
    _isRepaintScheduled = true;
  }

  bool advance(double elapsedSeconds) {
    _isRepaintScheduled = false;
    return stateMachine.advanceAndApply(elapsedSeconds) && active;
  }

  @override
  void dispose() {
    artboard.dispose();
    stateMachine.dispose();
    super.dispose();
  }
}

class RiveWidget extends StatefulWidget {
  const RiveWidget({super.key, required this.controller, this.useSharedTexture = false});

  final RiveWidgetController controller;
  final bool useSharedTexture;

  @override
  State<RiveWidget> createState() => RiveWidgetState();
}

/// What a test sees: the widgets whose ticker runs.
final ticking = <RiveWidgetState>{};

class RiveWidgetState extends State<RiveWidget> {
  @override
  void initState() {
    super.initState();
    widget.controller
      ..advance(0)
      .._view = this
      ..addListener(_start);
    _start();
  }

  @override
  void dispose() {
    widget.controller.removeListener(_start);
    ticking.remove(this);
    super.dispose();
  }

  @override
  Widget build(BuildContext context) => const SizedBox.square();

  /// For a test.
  void tick(double seconds) {
    if (!widget.controller.advance(seconds)) ticking.remove(this);
  }

  void _start() => ticking.add(this);
}
