// Uses the widgets over time, on the stand-in SDK, and prints what happened.
import 'dart:typed_data';

import 'package:flutter/foundation.dart' show AccessibilityFeatures;
import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';
import 'package:rive/rive.dart' as rive;

import 'generated/everything/flutter/everything.dart';
import 'generated/starter/flutter/starter.dart';

void report(String name, Object? value) => print('$name: $value');

Future<void> frames(int count) async {
  for (var frame = 0; frame < count; frame++) {
    await Future<void>.delayed(Duration.zero);
    for (final view in rive.ticking.toList()) {
      view.tick(0.016);
    }
    Element.flush();
  }
  await Future<void>.delayed(Duration.zero);
}

extension on Element {
  T find<T extends Widget>() => chain.map((each) => each.widget).whereType<T>().first;

  rive.StateMachine get machine => find<rive.RiveWidget>().controller.stateMachine;
}

Future<void> icons() async {
  var parses = 0;
  rive.File.read = (key) {
    parses++;
    return switch (key) {
      'missing.riv' => throw Exception('No asset'),
      'broken.riv' => null,
      'other.riv' => rive.File(lacks: 'IconIndex'),
      _ => rive.File(),
    };
  };
  final ended = <String?>[];
  OmniIcon icon(StarterIcon? icon) =>
      OmniIcon(icon, hover: StarterHoverStyle.values[1], onMorphEnd: (icon) => ended.add(icon?.name));

  final views = List.generate(3, (_) => Element(icon(StarterIcon.menu)));
  final view = views.first;
  await frames(100);
  report('parses for three icons', parses);
  report('their morphs end on', ended);
  report('tickers that run at rest', rive.ticking.length);

  Future<void> change(Widget widget, int count) {
    ended.clear();
    view.machine
      ..played = 0
      ..values.remove('ClickTrigger');
    view.update(widget);
    return frames(count);
  }

  await change(icon(StarterIcon.add), 100);
  report('a change repeats the trigger', (view.machine.values['ClickTrigger']! as int) > 12);
  report('and ends on', ended);
  (view.state! as OmniIconState).icons.show(StarterIcon.heart);
  await change(icon(StarterIcon.add), 100);
  report('a rebuild after a call of show ends on', ended);

  final untouched = view.machine.values['HoverStyle'];
  RendererBinding.instance.mouseTracker.plugIn();
  report('hover styles without and with a mouse', [untouched, view.machine.values['HoverStyle']]);
  await frames(100);

  void setFeatures(AccessibilityFeatures features) {
    WidgetsBinding.instance.platformDispatcher.accessibilityFeatures = features;
    for (final observer in WidgetsBinding.instance.observers) {
      observer.didChangeAccessibilityFeatures();
    }
  }

  setFeatures(const AccessibilityFeatures(reduceMotion: true));
  await change(icon(StarterIcon.home), 1);
  report('ends in one frame, with Reduce Motion', ended);
  report('played a whole morph in that frame', view.machine.played > 0.4);
  report('keeps the pointer from the file', view.find<IgnorePointer>().ignoring);
  setFeatures(const AccessibilityFeatures());

  ended.clear();
  views.add(Element(MediaQuery(data: const MediaQueryData(disableAnimations: true), child: icon(StarterIcon.add))));
  await frames(1);
  report('opens in one frame, with disableAnimations', ended);

  Element themed(double? size, Widget child) => Element(IconTheme(data: IconThemeData(size: size), child: child));
  final sized = [themed(null, icon(null)), themed(24, icon(null)), themed(24, const OmniIcon(null, size: 20, label: 'Home'))];
  report('sizes', sized.map((each) => each.find<SizedBox>().width).toList());
  report('labels', sized.map((each) => each.find<Semantics>().label).toList());

  for (final each in [...views, ...sized]) {
    each.unmount();
  }
  await frames(1);
  report('open after the last icon', rive.open);
  report('still listening', WidgetsBinding.instance.observers.isNotEmpty || RendererBinding.instance.mouseTracker.hasListeners);

  Element(icon(StarterIcon.menu)).unmount();
  await frames(2);
  report('open after leaving in mid-load', rive.open);
}

Future<void> errors() async {
  final errors = <Object>[];
  FlutterError.onError = (details) => report('without onError, Flutter gets', details.exception);
  final view = Element(const OmniIcon(StarterIcon.menu, src: 'missing.riv'));
  for (final src in ['first.riv', 'broken.riv', 'other.riv', 'good.riv']) {
    await frames(3);
    view.update(OmniIcon(StarterIcon.menu, src: src, onError: errors.add));
    Element.flush();
  }
  await frames(3);
  report('errors', errors);
  report('index after errors', view.machine.values['IconIndex']);
  view.unmount();
  await frames(1);
  report('open after errors', rive.open);
}

Future<void> anyFile(int photoId) async {
  final assets = [rive.FileAsset('photo.png', photoId), rive.FileAsset('photo.png', photoId + 1000)];
  rive.File.read = (_) => rive.File(assets: assets);
  await loadEverythingFile(assets: (_) => throw Exception('Offline')).then<void>((_) {}, onError: (Object _) {});
  report('open after an asset fails', rive.open);
  final file = await loadEverythingFile(assets: (asset) async => asset == EverythingReferencedAsset.photo ? Uint8List(1) : null);
  report('decoded assets', assets.map((each) => each.decoded).toList());

  final main = EverythingMainControls(file);
  final view = Element(rive.RiveWidget(controller: main.controller));
  final model = main.viewModel!;
  final item = EverythingItemViewModel.create(file);
  Future<void> wakes(String name, void Function() change) async {
    await frames(2);
    change();
    await frames(0);
    report('wakes for $name', rive.ticking.isNotEmpty);
  }

  await wakes('a read', () => main.level);
  await wakes('an input', () => main.level = 3);
  await wakes('a nested input', () => main.nestedInputs.cardButtonIsPressed = true);
  await wakes('a trigger', main.ping);
  await wakes('a text run', () => main.textRuns.headline = 'Hello');
  await wakes('an enum', () => model.mood.value = EverythingMood.veryAngry);
  await wakes('a nested string', () => model.owner?.address?.city.value = 'Lisbon');
  await wakes('a new list item', () => item.label.value = 'Milk');
  await wakes('bind', () => main.bind(EverythingDashboardViewModel.create(file, EverythingDashboardInstance.empty)));
  report('inputs', view.machine.values);
  report('properties', model.instance.values);
  report('read back', [model.mood.value.name, (await model.mood.valueStream.first).name]);
  report('bound', view.machine.boundRuntimeViewModelInstance?.name);

  final heard = <Object>[];
  final stop = main.addEventListener((event) {
    if (event is EverythingMainPurchasedEvent) heard.add(event.price);
    if (event is EverythingMainOpenDocsEvent) heard.add(event.url);
  });
  final events = [
    rive.GeneralEvent('Purchased', {'price': 2.5}),
    rive.GeneralEvent('Purchased', {}),
    rive.OpenUrlEvent('OpenDocs', {}, '/docs'),
  ];
  events.forEach(view.machine.eventListeners.single);
  stop();
  report('events', heard);
  report('listeners after their removal', view.machine.eventListeners.length);

  // The wake is still due when the artboard goes.
  item.label.value = 'Tea';
  view.unmount();
  main.dispose();
  file.dispose();
  await frames(1);
  report('open after dispose', rive.open);
  report('the default instance is disposed of', model.instance.isDisposed);
}

Future<void> main() async {
  await icons();
  await errors();
  await anyFile(int.parse(EverythingReferencedAsset.photo.riveName.split('-').last));
}
