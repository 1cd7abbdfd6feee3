// What generated code uses of RiveRuntime 6.24.0, as Swift sees it.
import Foundation
import SwiftUI

/// The newer API has types of these names, which SwiftUI has too.
public struct Color {}
public struct Image {}

public typealias LoadAsset = (RiveFileAsset, Data, RiveFactory) -> Bool

open class RiveFile {
    public init(data: Data, loadCdn: Bool) throws {}
    public init(data: Data, loadCdn: Bool, customAssetLoader: @escaping LoadAsset) throws {}
    public func viewModelNamed(_ name: String) -> RiveDataBindingViewModel? { nil }
}

open class RiveModel {
    public var stateMachine: RiveStateMachineInstance? { nil }
    public var artboard: RiveArtboard! { nil }
    public let riveFile: RiveFile
    public init(riveFile: RiveFile) { self.riveFile = riveFile }
    public func setArtboard(_ name: String) throws {}
    public func setStateMachine(_ name: String) throws {}
    public func enableAutoBind(_ callback: @escaping (RiveDataBindingViewModel.Instance) -> Void) {}
}

open class RiveViewModel {
    public var riveModel: RiveModel? { nil }
    public var isPlaying: Bool { false }
    public var forwardsListenerEvents = false
    public init(_ model: RiveModel, stateMachineName: String?, autoPlay: Bool = true, artboardName: String? = nil) {}
    open func configureModel(artboardName: String? = nil, stateMachineName: String? = nil, animationName: String? = nil) throws {}
    open func player(didAdvanceby seconds: Double, riveModel: RiveModel?) {}
    public func play(animationName: String? = nil) {}
    public func view() -> AnyView { fatalError() }
    public func triggerInput(_ inputName: String) {}
    public func triggerInput(_ inputName: String, path: String) {}
    public func setInput(_ inputName: String, value: Bool) {}
    public func setInput(_ inputName: String, value: Float) {}
    public func setInput(_ inputName: String, value: Double) {}
    public func setInput(_ inputName: String, value: Bool, path: String) {}
    public func setInput(_ inputName: String, value: Float, path: String) {}
    public func boolInput(named name: String) -> RiveSMIBool? { nil }
    public func numberInput(named name: String) -> RiveSMINumber? { nil }
    public func getTextRunValue(_ textRunName: String) -> String? { nil }
    public func getTextRunValue(_ textRunName: String, path: String) -> String? { nil }
    public func setTextRunValue(_ textRunName: String, textValue: String) throws {}
    public func setTextRunValue(_ textRunName: String, path: String, textValue: String) throws {}
}

public class RiveArtboard {
    public func getBool(_ name: String, path: String) -> RiveSMIBool { fatalError() }
    public func getNumber(_ name: String, path: String) -> RiveSMINumber { fatalError() }
}

public class RiveStateMachineInstance {
    public var viewModelInstance: RiveDataBindingViewModel.Instance? { nil }
    public func inputNames() -> [String] { [] }
    public func stateChanges() -> [String] { [] }
    public func bind(viewModelInstance: RiveDataBindingViewModel.Instance) {}
}

public class RiveSMIBool { public func value() -> Bool { false } }
public class RiveSMINumber { public func value() -> Float { 0 } }

public class RiveEvent {
    public func name() -> String { "" }
    public func properties() -> [String: Any] { [:] }
}
public class RiveOpenUrlEvent: RiveEvent { public func url() -> String { "" } }

public protocol RiveFallbackFontProvider {}
public class RiveFont {
    public class var fallbackFonts: [any RiveFallbackFontProvider] { get { [] } set {} }
}
public class RiveRenderImage {}
public class RiveAudio {}

public class RiveFactory {
    public func decodeImage(_ data: Data) -> RiveRenderImage { fatalError() }
    public func decodeFont(_ data: Data) -> RiveFont { fatalError() }
    public func decodeAudio(_ data: Data) -> RiveAudio? { nil }
}

public class RiveFileAsset { public func uniqueName() -> String { "" } }
public class RiveImageAsset: RiveFileAsset { public func renderImage(_ image: RiveRenderImage) {} }
public class RiveFontAsset: RiveFileAsset { public func font(_ font: RiveFont) {} }
public class RiveAudioAsset: RiveFileAsset { public func audio(_ audio: RiveAudio) {} }

public class RiveDataBindingViewModel {
    public func createDefaultInstance() -> Instance? { nil }
    public func createInstance(fromName name: String) -> Instance? { nil }

    public class Instance {
        public class NumberProperty { public var value: Float = 0 }
        public class StringProperty { public var value = "" }
        public class BooleanProperty { public var value = false }
        public class TriggerProperty { public func trigger() {} }
        public class ListProperty { public func append(_ instance: Instance) {} }
        public class ColorProperty {}
        public class ImageProperty {}
        public class ArtboardProperty {}
        public class EnumProperty {
            public var value = ""
            public func addListener(_ listener: @escaping (String) -> Void) -> UUID { UUID() }
        }

        public func numberProperty(fromPath path: String) -> NumberProperty? { nil }
        public func stringProperty(fromPath path: String) -> StringProperty? { nil }
        public func booleanProperty(fromPath path: String) -> BooleanProperty? { nil }
        public func colorProperty(fromPath path: String) -> ColorProperty? { nil }
        public func enumProperty(fromPath path: String) -> EnumProperty? { nil }
        public func triggerProperty(fromPath path: String) -> TriggerProperty? { nil }
        public func imageProperty(fromPath path: String) -> ImageProperty? { nil }
        public func listProperty(fromPath path: String) -> ListProperty? { nil }
        public func artboardProperty(fromPath path: String) -> ArtboardProperty? { nil }
        public func viewModelInstanceProperty(fromPath path: String) -> Instance? { nil }
    }
}
