// What generated code uses of Android, API level 21. A test runs the main thread with `runUntilIdle`.
package android.os

import java.util.concurrent.ConcurrentLinkedQueue

class MessageQueue {
    fun interface IdleHandler { fun queueIdle(): Boolean }

    internal val messages = ConcurrentLinkedQueue<Runnable>()
    private val idleHandlers = mutableListOf<IdleHandler>()

    fun addIdleHandler(handler: IdleHandler) { idleHandlers += handler }

    fun runUntilIdle() {
        do {
            while (true) (messages.poll() ?: break).run()
            idleHandlers.retainAll { it.queueIdle() }
        } while (messages.isNotEmpty())
    }
}

class Looper {
    companion object {
        private val queue = MessageQueue()
        fun getMainLooper() = Looper()
        fun myQueue() = queue
    }
}

class Handler(val looper: Looper) { fun post(action: Runnable): Boolean = Looper.myQueue().messages.add(action) }
