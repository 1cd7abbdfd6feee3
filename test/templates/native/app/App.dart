// An app's code. Each line marked wrong must fail to compile, and the rest must compile.
import 'dart:typed_data';

import 'package:flutter/widgets.dart';
import 'package:rive/rive.dart' as rive;

import 'generated/brisk/flutter/brisk.dart' as brisk;
import 'generated/everything/flutter/everything.dart';
import 'generated/starter/flutter/starter.dart';

const home = OmniIcon(StarterIcon.home, label: 'Home', background: StarterBackgroundStyle.none);
const other = brisk.OmniIcon(brisk.BriskIcon.menu, riveFactory: null, size: 20);

void icons(GlobalKey<OmniIconState> key) {
  final icons = key.currentState!.icons;
  icons.show(StarterIcon.menu);
  icons.color = StarterColorStyle.blue;
  icons.show(StarterIcon.rocket); // wrong
  icons.show(2); // wrong
  icons.show(StarterColorStyle.red); // wrong
  icons.show(brisk.BriskIcon.menu); // wrong
  OmniIcon(StarterIcon.home, color: StarterHoverStyle.values.first); // wrong
}

Future<Widget> anyFile() async {
  final file = await loadEverythingFile(assets: (asset) async => asset == EverythingReferencedAsset.photo ? Uint8List(0) : null);
  final main = EverythingMainControls(file);
  main.level = 3;
  main.ping();
  main.nestedInputs.cardButtonIsPressed = true;
  main.textRuns.cardCaption = main.textRuns.headline;
  main.addEventListener((event) => print(event is EverythingMainPurchasedEvent ? event.price * 2 : 0))();
  final model = EverythingDashboardViewModel.create(file, EverythingDashboardInstance.empty);
  model.mood.value = EverythingMood.veryAngry;
  model.accent.value = const Color(0xff00ff00);
  model.owner?.address?.city.value = 'Lisbon';
  model.items.add(EverythingItemViewModel.create(file).instance);
  main.bind(model);
  main.wind = 1; // wrong
  main.isOn = 1; // wrong
  main.textRuns.subtitle = ''; // wrong
  main.addEventListener((event) => print(event is EverythingMainPingedEvent ? event.price : 0)); // wrong
  model.mood.value = EverythingSize.small; // wrong
  model.owner?.nmae.value = 'Ada'; // wrong
  main.bind(EverythingItemViewModel.create(file)); // wrong
  await loadEverythingFile(); // wrong
  return rive.RiveWidget(controller: main.controller);
}

/// A property stays the SDK's own object.
rive.ViewModelInstanceNumber sdkObject(EverythingDashboardViewModel model) => model.score;
