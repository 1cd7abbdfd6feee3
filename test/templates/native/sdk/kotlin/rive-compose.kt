// What generated code uses of the Compose API of app.rive:rive-android 11.9.2.
package app.rive

import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import app.rive.core.*
import kotlin.time.Duration
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow

/** What a test sees: each call that would go to Rive's worker. */
val calls = mutableListOf<String>()
var lastPointerInputMode: RivePointerInputMode? = null

sealed interface Result<out T> {
    object Loading : Result<Nothing>
    data class Error(val throwable: Throwable) : Result<Nothing>
    data class Success<T>(val value: T) : Result<T>

    @Composable
    fun <R> andThen(onSuccess: @Composable (T) -> Result<R>): Result<R> = when (this) {
        is Success -> onSuccess(value)
        is Error -> this
        is Loading -> Loading
    }

    fun <R> map(transform: (T) -> R): Result<R> = andThen { Success(transform(it)) }
}

sealed class Fit { class Contain : Fit() }
enum class RivePointerInputMode { Consume, Observe, PassThrough }
sealed interface RiveFileSource { class Bytes(val data: ByteArray) : RiveFileSource }
class ImageAsset

/** As in Rive, closing one twice is an error. */
abstract class Resource : AutoCloseable {
    init { open += this }

    override fun close() = check(open.remove(this))
}

/** The bytes of a file are the name of its view model. */
class RiveFile(val artboards: List<String>, val riveWorker: RiveWorker = RiveWorker(), private val viewModel: String = "") : Resource() {
    suspend fun getViewModelNames() = listOf(viewModel).also { riveWorker.answer() }

    companion object {
        suspend fun load(source: RiveFileSource, riveWorker: RiveWorker): RiveFile {
            riveWorker.answer()
            return RiveFile(emptyList(), riveWorker, (source as RiveFileSource.Bytes).data.decodeToString())
        }
    }
}

class Artboard(val name: String?) : Resource() {
    companion object {
        suspend fun create(file: RiveFile, artboardName: String? = null) = file.riveWorker.answer().let { Artboard(artboardName) }
    }
}

class StateMachine(val name: String?) : Resource() {
    val stateMachineHandle = StateMachineHandle(this)
    var bound: ViewModelInstance? = null

    /** What a test sees: the time of the steps that the app took, with an instance bound. */
    var advanced = Duration.ZERO

    fun advance(deltaTime: Duration) { if (bound != null) advanced += deltaTime }

    companion object {
        suspend fun create(artboard: Artboard, stateMachineName: String? = null) = StateMachine(stateMachineName)
    }
}

sealed interface ViewModelSource {
    data class Named(val viewModelName: String) : ViewModelSource

    fun defaultInstance(): ViewModelInstanceSource = ViewModelInstanceSource.Named(this, "default")
    fun namedInstance(instanceName: String): ViewModelInstanceSource = ViewModelInstanceSource.Named(this, instanceName)
}

sealed interface ViewModelInstanceSource {
    data class Named(val vmSource: ViewModelSource, val instanceName: String) : ViewModelInstanceSource
    data class Reference(val parentInstance: ViewModelInstance, val path: String) : ViewModelInstanceSource
    data class ReferenceListItem(val parentInstance: ViewModelInstance, val pathToList: String, val index: Int) : ViewModelInstanceSource
}

class ViewModelInstance(val source: ViewModelInstanceSource) : Resource() {
    val instanceHandle = ViewModelInstanceHandle(this)
    val values = mutableMapOf<String, Any?>()

    /** As in Rive, each collection of a flow adds one, and none is ever removed. */
    var subscriptions = 0

    companion object {
        suspend fun create(file: RiveFile, source: ViewModelInstanceSource) = file.riveWorker.answer().let { ViewModelInstance(source) }
    }

    private inline fun <reified T> flowAt(path: String): Flow<T> = flow {
        subscriptions++
        emit(values[path] as T)
    }

    private fun put(path: String, value: Any?) {
        check(this in open)
        values[path] = value
        calls += "$path = $value"
    }

    fun getNumberFlow(propertyPath: String) = flowAt<Float>(propertyPath)
    fun getStringFlow(propertyPath: String) = flowAt<String>(propertyPath)
    fun getBooleanFlow(propertyPath: String) = flowAt<Boolean>(propertyPath)
    fun getEnumFlow(propertyPath: String) = flowAt<String>(propertyPath)
    fun getColorFlow(propertyPath: String) = flowAt<Int>(propertyPath)
    fun getTriggerFlow(propertyPath: String) = flowAt<Unit>(propertyPath)
    fun setNumber(propertyPath: String, value: Float) = put(propertyPath, value)
    fun setString(propertyPath: String, value: String) = put(propertyPath, value)
    fun setBoolean(propertyPath: String, value: Boolean) = put(propertyPath, value)
    fun setEnum(propertyPath: String, value: String) = put(propertyPath, value)
    fun setColor(propertyPath: String, value: Int) = put(propertyPath, value)
    fun setImage(propertyPath: String, value: ImageAsset?) = put(propertyPath, value)
    fun setArtboard(propertyPath: String, value: Artboard?) = put(propertyPath, value)
    fun fireTrigger(propertyPath: String) = put(propertyPath, Unit)
    suspend fun getListSize(propertyPath: String): Int = 0
    fun insertToListAtIndex(propertyPath: String, index: Int, item: ViewModelInstance) {}
    fun appendToList(propertyPath: String, item: ViewModelInstance) {}
    fun removeFromListAtIndex(propertyPath: String, index: Int) {}
    fun removeFromList(propertyPath: String, item: ViewModelInstance) {}
    fun swapListItems(propertyPath: String, indexA: Int, indexB: Int) {}
}

@Composable
fun rememberArtboardResult(file: RiveFile, artboardName: String? = null): Result<Artboard> =
    if (artboardName in file.artboards) Result.Success(Artboard(artboardName)) else Result.Error(Exception("No $artboardName"))

@Composable
fun rememberStateMachineResult(artboard: Artboard, stateMachineName: String? = null): Result<StateMachine> =
    Result.Success(StateMachine(stateMachineName))

@Composable
fun rememberViewModelInstanceResult(file: RiveFile, source: ViewModelInstanceSource? = null): Result<ViewModelInstance> =
    Result.Success(ViewModelInstance(checkNotNull(source)))

@Composable
fun Rive(
    file: RiveFile,
    modifier: Modifier = Modifier,
    playing: Boolean = true,
    artboard: Artboard? = null,
    stateMachine: StateMachine? = null,
    viewModelInstance: ViewModelInstance? = null,
    fit: Fit = Fit.Contain(),
    pointerInputMode: RivePointerInputMode = RivePointerInputMode.Consume,
) {
    check(open.containsAll(listOfNotNull(file, artboard, stateMachine, viewModelInstance)))
    lastPointerInputMode = pointerInputMode
    calls += "play ${artboard?.name}/${stateMachine?.name} with ${(viewModelInstance?.source as? ViewModelInstanceSource.Named)?.instanceName}"
}
