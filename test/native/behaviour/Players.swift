// Uses the players over time, on the stand-in SDK, and prints what happened.
import Foundation
import RiveRuntime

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
        exit(0)
    }
    while true { idle() }
}
