// Uses the layer for Rive's Compose API, on the stand-in SDK, and prints what happened.
package behaviour

import app.rive.Result
import app.rive.RiveFile
import app.rive.RivePointerInputMode
import app.rive.calls
import app.rive.lastPointerInputMode
import kotlinx.coroutines.runBlocking
import omnifx.everything.compose.*

fun composeLayer() {
    val file = RiveFile(artboards = listOf("Main"))
    val model = (rememberDashboardViewModel(file, DashboardInstance.EMPTY) as Result.Success).value
    MainArtboard(file, model)
    MainArtboard(file, model, stateMachine = MainStateMachine.AMBIENT)
    model.mood.set(Mood.VERY_ANGRY)
    model.owner.address.city.set("Lisbon")
    report("calls of the Compose layer", calls)
    report("read back", runBlocking { model.mood.get() })
    runBlocking { repeat(3) { model.owner.address.city.get() } }
    report("subscriptions after four reads", model.instance.subscriptions)
    report("read back without the file", runBlocking { DashboardViewModel(model.instance).mood.get() })
    MainArtboard(file, model) { throw it }
    val usual = lastPointerInputMode
    MainArtboard(file, model, pointerInputMode = RivePointerInputMode.Observe)
    report("pointer modes", listOf(usual, lastPointerInputMode))
    report("flows last through recomposition", model.mood.flow === model.mood.flow)
    MainArtboard(RiveFile(artboards = emptyList()), model, onError = { report("another file", it.message) })
}
