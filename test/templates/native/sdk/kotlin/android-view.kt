// What generated code uses of Android, API level 21. A test moves a view with `attach` and `detach`.
package android.view

import android.os.Handler
import android.os.Looper

class MotionEvent

open class View(val context: android.content.Context) {
    interface OnAttachStateChangeListener {
        fun onViewAttachedToWindow(attached: View)
        fun onViewDetachedFromWindow(detached: View)
    }

    private val listeners = mutableListOf<OnAttachStateChangeListener>()
    var isAttachedToWindow = false
        private set
    var isClickable = false
    var contentDescription: CharSequence? = null

    fun attach() {
        isAttachedToWindow = true
        onAttachedToWindow()
        listeners.forEach { it.onViewAttachedToWindow(this) }
    }

    fun detach() {
        onDetachedFromWindow()
        listeners.forEach { it.onViewDetachedFromWindow(this) }
        isAttachedToWindow = false
    }

    fun addOnAttachStateChangeListener(listener: OnAttachStateChangeListener) { listeners += listener }
    fun removeOnAttachStateChangeListener(listener: OnAttachStateChangeListener) { listeners -= listener }
    fun post(action: Runnable): Boolean = Handler(Looper.getMainLooper()).post(action)
    fun requestLayout() {}
    open fun getAccessibilityClassName(): CharSequence = ""
    open fun onTouchEvent(event: MotionEvent): Boolean = false
    protected open fun onAttachedToWindow() {}
    protected open fun onDetachedFromWindow() {}
}
