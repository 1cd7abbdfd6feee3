// Uses the players over time, on the stand-in SDK, and prints what happened.
import Foundation
import RiveRuntime
import SwiftUI

func report(_ name: String, _ value: Any) { print("\(name): \(value)") }

/// Lets the main run loop finish its work.
func idle() {
    let timer = Timer.scheduledTimer(withTimeInterval: 0.01, repeats: false) { _ in }
    RunLoop.main.run(until: timer.fireDate)
}

@MainActor func anyFile() throws {
    let file = try OmniFXEverything.loadFile("packs/starter.riv") { _ in nil }
    let main = try OmniFXEverything.MainControls(file: file)
    let model = main.viewModel!
    let (score, refresh) = (model.score, model.refresh)
    func wakes(for name: String, _ change: () -> Void) {
        main.rive.comeToRest()
        idle()
        change()
        idle()
        report("wakes for \(name)", main.rive.isPlaying)
    }
    wakes(for: "a read") { _ = model.score.value }
    wakes(for: "a number") { model.score.value = 1 }
    wakes(for: "an enum") { model.mood.value = .happy }
    wakes(for: "a nested string") { model.owner?.address?.city.value = "Lisbon" }
    wakes(for: "a kept number") { score.value = 2 }
    wakes(for: "a kept trigger") { refresh.trigger() }
    wakes(for: "a list") { model.items.append(OmniFXEverything.ItemViewModel(file: file).instance) }

    let own = OmniFXEverything.DashboardViewModel(file: file)
    own.score.value = 1
    idle()
    wakes(for: "an old change to an instance that nothing shows") {}
    wakes(for: "bind") { main.bind(own) }
    wakes(for: "a player that the app paused") {
        main.rive.pause()
        own.score.value = 3
    }

    main.rive.reset()
    report("bound after reset", main.viewModel?.instance === own.instance)
    main.rive.stop()
    report("bound after stop", main.viewModel?.instance === own.instance)
}

@MainActor func icons() async throws {
    let loads = (0..<3).map { _ in
        Task { try await OmniFXStarter.IconPlayer(file: OmniFXStarter.IconPlayer.sharedFileInBackground("packs/starter.riv")).keep() }
    }
    for load in loads { try await load.value }
    report("parses for three icons, and whether on the main thread", RiveFile.parses)

    let player = try OmniFXStarter.IconPlayer(file: OmniFXStarter.IconPlayer.sharedFile("packs/starter.riv"))
    func morphsAfterOneFrame(to icon: OmniFXStarter.Icon) -> Bool {
        player.icons.show(icon)
        player.player(didAdvanceby: 0.016, riveModel: player.riveModel)
        return player.icons.isMorphing
    }
    report("morphs after one frame", morphsAfterOneFrame(to: .home))
    UIAccessibility.isReduceMotionEnabled = true
    report("morphs after one frame, with reduced motion", morphsAfterOneFrame(to: .menu))
    report("played a whole morph in that frame", player.riveModel!.stateMachine!.advanced > 0.4)
    UIAccessibility.isReduceMotionEnabled = false
}

@MainActor func convertedIcons() async throws {
    typealias Player = OmniFXConverted.AsyncIconPlayer
    try OmniFXConverted.Pack.viewModel.write(toFile: "converted.riv", atomically: false, encoding: .utf8)
    var players: [Player] = []
    for load in (0..<2).map({ _ in Task { try await Player("converted.riv") } }) { players.append(try await load.value) }
    func morph(_ player: Player, to icon: OmniFXConverted.Icon) async {
        await withCheckedContinuation { ended in
            player.icons.onMorphEnd = { _ in ended.resume() }
            player.icons.show(icon)
        }
    }
    report("converted icons share a file", players[0].rive.file === players[1].rive.file)
    report("they play the converted machine", players[0].rive.stateMachine.name == OmniFXConverted.Pack.boundStateMachine)
    await morph(players[0], to: .home)
    calls = []
    await morph(players[0], to: .add)
    report("a converted icon repeats the trigger", calls.filter { $0.hasPrefix("ClickTrigger") }.count > 1)

    UIAccessibility.isReduceMotionEnabled = true
    await morph(players[1], to: .menu)
    report("steps for a whole morph, without and with reduced motion", players.map { $0.rive.stateMachine.advanced > 0.4 })
    var indices: [Float] = []
    for player in players { indices.append(try await player.rive.viewModelInstance!.value(of: NumberProperty(path: "IconIndex"))) }
    report("their instances hold", indices)

    weak var file = players[0].rive.file
    players = []
    for _ in 0..<500 where file != nil { try await Task.sleep(nanoseconds: 10_000_000) }
    report("freed after the last converted icon", file == nil)
    do {
        _ = try await Player("packs/starter.riv")
    } catch {
        report("a file that was not converted", error.localizedDescription)
    }
}

@MainActor var players: [AnyObject] = []

extension OmniFXStarter.IconPlayer {
    @MainActor func keep() { players.append(self) }
}

@MainActor func asyncLayer() async throws {
    typealias Everything = OmniFXEverythingAsync
    let file = try await Everything.loadFile(worker: Worker())
    let model = try await Everything.MainArtboard(file: file).viewModel
    _ = try await Everything.MainArtboard(file: file, stateMachine: .ambient, viewModel: .init(file: file, named: .empty))
    let moods = model.mood.values
    model.mood.set(.veryAngry)
    model.owner.address.city.set("Lisbon")
    report("calls of the async layer", calls.joined(separator: ", "))
    report("read back", try await model.mood.value)
    for try await mood in moods {
        report("observed", mood)
        break
    }
}

@MainActor func start() {
    try! anyFile()
    Task {
        try! await icons()
        try! await asyncLayer()
        try! await convertedIcons()
        exit(0)
    }
    while true { idle() }
}
