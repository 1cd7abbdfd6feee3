// What generated code uses of Jetpack Compose 1.x. A composable is a plain function. In a
// `Composition`, what it remembers lasts from one call to the next, by its keys and its order.
package androidx.compose.runtime

import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Job
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlin.reflect.KProperty

@Target(AnnotationTarget.FUNCTION, AnnotationTarget.TYPE)
annotation class Composable

class Composition(val scope: CoroutineScope) {
    private var slots = mapOf<Any, Any?>()
    private var used = mutableMapOf<Any, Any?>()
    var group = emptyList<Any?>()

    /** Effects that this call no longer reaches are cancelled. */
    fun compose(content: () -> Unit) {
        current = this
        content()
        current = null
        (slots - used.keys).values.forEach { (it as? Job)?.cancel() }
        slots = used
        used = mutableMapOf()
    }

    @Suppress("UNCHECKED_CAST")
    fun <T> slot(make: () -> T): T {
        val place = generateSequence(0) { it + 1 }.map { group to it }.first { it !in used }
        return (if (place in slots) slots[place] as T else make()).also { used[place] = it }
    }

    companion object { var current: Composition? = null }
}

private var nextFrame = CompletableDeferred<Long>()

fun sendFrame(nanoseconds: Long) = nextFrame.also { nextFrame = CompletableDeferred() }.complete(nanoseconds)

suspend fun <R> withFrameNanos(onFrame: (Long) -> R): R = onFrame(nextFrame.await())

open class State<T>(var value: T)
class ProduceStateScope<T>(initial: T) : State<T>(initial)

operator fun <T> State<T>.getValue(owner: Any?, property: KProperty<*>): T = value
fun <T : R, R> Flow<T>.collectAsState(initial: R): State<R> = State(initial)

fun <T> key(vararg keys: Any?, block: () -> T): T {
    val composition = Composition.current ?: return block()
    val outer = composition.group
    composition.group = outer + keys
    return block().also { composition.group = outer }
}

fun <T> remember(calculation: () -> T): T = Composition.current?.slot(calculation) ?: calculation()
fun <T> remember(key: Any?, calculation: () -> T): T = calculation()
fun <T> rememberUpdatedState(value: T): State<T> = remember { State(value) }.also { it.value = value }
fun SideEffect(effect: () -> Unit) = effect()
fun LaunchedEffect(key: Any?, block: suspend CoroutineScope.() -> Unit) = runBlocking(block = block)

fun <T> produceState(initialValue: T, producer: suspend ProduceStateScope<T>.() -> Unit): State<T> {
    val state = remember { ProduceStateScope(initialValue) }
    remember { checkNotNull(Composition.current).scope.launch { state.producer() } }
    return state
}
