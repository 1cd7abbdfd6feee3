/** The part of the `.riv` format (major 7) that we write: in converted copies, samples and fixtures. */

export interface WireValues {
  uint: number;
  bool: boolean;
  float: number;
  /** 0xAARRGGBB */
  color: number;
  string: string;
  bytes: Uint8Array;
}
export type Wire = keyof WireValues;

export interface Property<W extends Wire = Wire> {
  readonly key: number;
  readonly wire: W;
}

const on =
  <W extends Wire>(wire: W) =>
  (key: number): Property<W> => ({ key, wire });
const uint = on("uint");
const bool = on("bool");
const float = on("float");
const color = on("color");
const string = on("string");
const bytes = on("bytes");

const component = { name: string(4), parentId: uint(5) };
const node = {
  ...component,
  x: float(13),
  y: float(14),
  rotation: float(15),
  scaleX: float(16),
  scaleY: float(17),
  opacity: float(18),
};
const sized = { ...node, width: float(20), height: float(21) };
const vertex = { ...component, x: float(24), y: float(25) };
const keyFrame = { frame: uint(67), interpolationType: uint(68), interpolatorId: uint(69) };
const named = { name: string(138) };
const condition = { inputId: uint(155), opValue: uint(156) };
const action = { inputId: uint(227), nestedInputId: uint(400), flags: uint(980) };
const asset = {
  name: string(203),
  assetId: uint(204),
  cdnUuid: bytes(359),
  cdnBaseUrl: string(362),
};
const member = { name: string(557) };
const value = { viewModelPropertyId: uint(554) };

/** Each type's key and properties. */
// prettier-ignore
export const TYPES = {
  Backboard: [23, {}],
  Artboard: [1, { name: string(4), width: float(7), height: float(8), defaultStateMachineId: uint(236), viewModelId: uint(583) }],
  Node: [2, node],
  Solo: [147, { ...node, activeComponentId: uint(296) }],
  Shape: [3, node],
  Ellipse: [4, sized],
  Rectangle: [7, { ...sized, cornerRadiusTL: float(31) }],
  PointsPath: [16, { ...node, isClosed: bool(32), pathFlags: uint(128) }],
  StraightVertex: [5, { ...vertex, radius: float(26) }],
  CubicDetachedVertex: [6, { ...vertex, inRotation: float(84), inDistance: float(85), outRotation: float(86), outDistance: float(87) }],
  Fill: [20, component],
  Stroke: [24, { ...component, thickness: float(47), cap: uint(48), join: uint(49) }],
  SolidColor: [18, { ...component, colorValue: color(37) }],
  LinearGradient: [22, { ...component, startX: float(42), startY: float(33), endX: float(34), endY: float(35), opacity: float(46) }],
  GradientStop: [19, { ...component, colorValue: color(38), position: float(39) }],
  Image: [100, { ...node, assetId: uint(206) }],
  Text: [134, node],
  TextStylePaint: [137, { ...component, fontSize: float(274), fontAssetId: uint(279) }],
  TextValueRun: [135, { ...component, styleId: uint(272), text: string(268) }],
  NestedArtboard: [92, { ...node, artboardId: uint(197) }],
  NestedStateMachine: [95, { ...component, animationId: uint(198) }],
  NestedTrigger: [122, { ...component, inputId: uint(237) }],
  NestedBool: [123, { ...component, inputId: uint(237), nestedValue: bool(238) }],
  NestedNumber: [124, { ...component, inputId: uint(237), nestedValue: float(239) }],

  Event: [128, component],
  OpenUrlEvent: [131, { ...component, url: string(248), targetValue: uint(249) }],
  AudioEvent: [407, { ...component, assetId: uint(408) }],
  CustomPropertyNumber: [127, { ...component, propertyValue: float(243) }],
  CustomPropertyBoolean: [129, { ...component, propertyValue: bool(245) }],
  CustomPropertyString: [130, { ...component, propertyValue: string(246) }],

  CubicEaseInterpolator: [28, { x1: float(63), y1: float(64), x2: float(65), y2: float(66) }],
  LinearAnimation: [31, { name: string(55), duration: uint(57), speed: float(58), loopValue: uint(59), workStart: uint(60), workEnd: uint(61), enableWorkArea: bool(62) }],
  KeyedObject: [25, { objectId: uint(51) }],
  KeyedProperty: [26, { propertyKey: uint(53) }],
  KeyFrameDouble: [30, { ...keyFrame, value: float(70) }],
  KeyFrameColor: [37, { ...keyFrame, value: color(88) }],
  KeyFrameId: [50, { ...keyFrame, value: uint(122) }],

  StateMachine: [53, { name: string(55) }],
  StateMachineNumber: [56, { ...named, value: float(140) }],
  StateMachineBool: [59, { ...named, value: bool(141) }],
  StateMachineTrigger: [58, named],
  StateMachineLayer: [57, named],
  AnimationState: [61, { animationId: uint(149) }],
  AnyState: [62, {}],
  EntryState: [63, {}],
  ExitState: [64, {}],
  StateTransition: [65, { stateToId: uint(151), flags: uint(152), duration: uint(158), exitTime: uint(160) }],
  TransitionTriggerCondition: [68, { inputId: uint(155) }],
  TransitionNumberCondition: [70, { ...condition, value: float(157) }],
  TransitionBoolCondition: [71, condition],
  StateMachineFireEvent: [169, { eventId: uint(392) }],
  StateMachineListenerSingle: [114, { ...named, targetId: uint(224), listenerTypeValue: uint(225) }],
  ListenerTriggerChange: [115, action],
  ListenerBoolChange: [117, { ...action, value: uint(228) }],
  ListenerNumberChange: [118, { ...action, value: float(229) }],
  BlendState1DInput: [76, { inputId: uint(167), flags: uint(536) }],
  BlendAnimation1D: [75, { animationId: uint(165), value: float(166) }],
  BlendStateDirect: [73, {}],
  BlendAnimationDirect: [77, { animationId: uint(165), inputId: uint(168), blendSource: uint(298) }],

  BindablePropertyNumber: [473, { propertyValue: float(636) }],
  BindablePropertyBoolean: [472, { propertyValue: bool(634) }],
  BindablePropertyTrigger: [503, { propertyValue: uint(686) }],
  TransitionViewModelCondition: [482, { opValue: uint(650) }],
  TransitionPropertyViewModelComparator: [479, {}],
  TransitionValueNumberComparator: [484, { value: float(652) }],
  TransitionValueBooleanComparator: [481, { value: bool(647) }],
  TransitionValueTriggerComparator: [505, {}],
  ListenerViewModelChange: [487, { flags: uint(980) }],
  BlendState1DViewModel: [528, { flags: uint(536) }],
  DataConverterTrigger: [504, {}],
  DataConverterBooleanNegate: [535, {}],

  ImageAsset: [105, { ...asset, height: float(207), width: float(208) }],
  FontAsset: [141, asset],
  AudioAsset: [406, asset],
  FileAssetContents: [106, { bytes: bytes(212) }],

  DataEnumCustom: [438, { name: string(572) }],
  DataEnumSystem: [512, { enumType: uint(709) }],
  DataEnumValue: [445, { key: string(578), value: string(579) }],
  DataBindContext: [447, { propertyKey: uint(586), flags: uint(587), sourcePathIds: bytes(588), converterId: uint(660) }],
  ViewModel: [435, { ...member, viewModelType: uint(981) }],
  ViewModelPropertyNumber: [431, member],
  ViewModelPropertyString: [443, member],
  ViewModelPropertyBoolean: [448, member],
  ViewModelPropertyColor: [440, member],
  ViewModelPropertyTrigger: [502, member],
  ViewModelPropertyList: [434, member],
  ViewModelPropertyAssetImage: [585, member],
  ViewModelPropertyAssetFont: [1034, member],
  ViewModelPropertyArtboard: [598, member],
  ViewModelPropertyEnumCustom: [439, { ...member, enumId: uint(574) }],
  ViewModelPropertyEnumSystem: [511, { ...member, enumType: uint(708) }],
  ViewModelPropertyViewModel: [436, { ...member, viewModelReferenceId: uint(565) }],
  ViewModelInstance: [437, { name: string(4), viewModelId: uint(566) }],
  ViewModelInstanceNumber: [442, { ...value, propertyValue: float(575) }],
  ViewModelInstanceString: [433, { ...value, propertyValue: string(561) }],
  ViewModelInstanceBoolean: [449, { ...value, propertyValue: bool(593) }],
  ViewModelInstanceColor: [426, { ...value, propertyValue: color(555) }],
  ViewModelInstanceTrigger: [501, value],
  ViewModelInstanceList: [441, value],
  ViewModelInstanceListItem: [427, { viewModelId: uint(549), viewModelInstanceId: uint(550) }],
  ViewModelInstanceAssetImage: [587, { ...value, propertyValue: uint(824) }],
  ViewModelInstanceAssetFont: [1035, { ...value, propertyValue: uint(824) }],
  ViewModelInstanceArtboard: [599, { ...value, propertyValue: uint(846) }],
  ViewModelInstanceEnum: [432, { ...value, propertyValue: uint(560) }],
  ViewModelInstanceViewModel: [444, { ...value, propertyValue: uint(577) }],
} as const;

export type TypeName = keyof typeof TYPES;
export type PropertiesOf<T extends TypeName> = (typeof TYPES)[T][1];
export type ValuesOf<T extends TypeName> = {
  readonly [P in keyof PropertiesOf<T>]?: PropertiesOf<T>[P] extends Property<infer W>
    ? WireValues[W] | undefined
    : never;
};
