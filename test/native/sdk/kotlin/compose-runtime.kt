// What generated code uses of Jetpack Compose 1.x. A composable runs once, as a plain function.
package androidx.compose.runtime

import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.runBlocking
import kotlin.reflect.KProperty

@Target(AnnotationTarget.FUNCTION, AnnotationTarget.TYPE)
annotation class Composable

class State<T>(val value: T)

operator fun <T> State<T>.getValue(owner: Any?, property: KProperty<*>): T = value
fun <T : R, R> Flow<T>.collectAsState(initial: R): State<R> = State(initial)
inline fun <T> key(vararg keys: Any?, block: () -> T): T = block()
inline fun <T> remember(key: Any?, calculation: () -> T): T = calculation()
fun LaunchedEffect(key: Any?, block: suspend CoroutineScope.() -> Unit) = runBlocking(block = block)
