// What generated code uses of Flutter's rendering library.
import 'foundation.dart';

class MouseTracker extends ChangeNotifier {
  bool _isConnected = false;

  bool get mouseIsConnected => _isConnected;

  /// For a test.
  void plugIn() {
    _isConnected = true;
    notifyListeners();
  }
}

class RendererBinding {
  static final instance = RendererBinding();

  final mouseTracker = MouseTracker();
}
