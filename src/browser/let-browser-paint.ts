// Unlike a timer, a message is not slowed down in a hidden tab.
export const letBrowserPaint = (): Promise<void> =>
    new Promise((resolve) => {
        if (typeof MessageChannel === 'undefined') {
            return resolve()
        }
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = () => resolve(port1.close())
        port2.postMessage(null)
    })
