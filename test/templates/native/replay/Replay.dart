// Reads the commands of scenarios.js, and prints the controller's state after each.
import 'dart:convert';
import 'dart:io';

import 'controller.dart';

const names = ['IconIndex', 'ColorStyle', 'BackgroundStyle', 'HoverStyle', 'GradientFill', 'DisabledState', 'Hover', 'StrokeWeight', 'Loading'];

class Machine implements PACKBooleanMachine {
  final inputs = <String, int>{};
  bool fired = false;

  @override
  void setNumber(String input, double value) => inputs[input] = value.toInt();

  @override
  void setBoolean(String input, bool value) => setNumber(input, value ? 1 : 0);

  @override
  void fire(String input) => fired = input == 'ClickTrigger';
}

Future<void> main() async {
  final machine = Machine();
  final output = StringBuffer();
  var ended = '-';
  var icons = PACKIconController();
  for (final line in LineSplitter.split(await utf8.decodeStream(stdin))) {
    final text = line.substring(line.indexOf(' ') + 1);
    final number = int.tryParse(text) ?? 0;
    switch (line.split(' ').first) {
      case 'new':
        icons = PACKIconController()..onMorphEnd = (icon) => ended = '${icon?.value ?? 0}';
        machine.inputs.clear();
        continue;
      case 'connect': icons.connect(machine..inputs.clear());
      case 'disconnect': icons.disconnect();
      case 'show': icons.show(PACKIcon.fromValue(number)!);
      case 'hide': icons.hide();
      case 'replay': icons.replay();
      case 'color': icons.color = PACKColorStyle.fromValue(number)!;
      case 'background': icons.background = PACKBackgroundStyle.fromValue(number)!;
      case 'hover': icons.hover = PACKHoverStyle.fromValue(number)!;
      case 'gradient': icons.gradient = number == 1;
      case 'disabled': icons.disabled = number == 1;
      case 'hovered': icons.hovered = number == 1;
      case 'weight': icons.setStrokeWeightInput(PACKStrokeWeight.fromValue(number)!); // varied
      case 'loading': icons.setLoadingInput(number == 1); // varied
      case 'allowHover': icons.hoverAllowed = number == 1;
      case 'observe': icons.observe(text);
      case 'advance': icons.advance(double.parse(text));
      default: throw ArgumentError(line);
    }
    int bit(bool flag) => flag ? 1 : 0;
    final state = [bit(machine.fired), ended, bit(icons.isMorphing), bit(icons.isBusy)];
    output.writeln([...names.map((name) => machine.inputs[name] ?? '-'), ...state].join(' '));
    machine.fired = false;
    ended = '-';
  }
  stdout.write(output);
}
