const SAMPLE = 2000

const utf16Of = (bytes: Uint8Array): string | null => {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) {
        return 'utf-16le'
    }
    if (bytes[0] === 0xfe && bytes[1] === 0xff) {
        return 'utf-16be'
    }
    // With no byte-order mark, every second byte of digits and Latin letters is zero.
    const sample = bytes.subarray(0, SAMPLE)
    const mostlyZero = (offset: number) =>
        sample.filter((byte, at) => byte === 0 && at % 2 === offset).length >
        sample.length / 4
    if (mostlyZero(1)) {
        return 'utf-16le'
    }
    return mostlyZero(0) ? 'utf-16be' : null
}

// Without `stream`, Node 20 decodes this as Latin-1, and loses ’ and œ.
const asWindows1252 = (bytes: Uint8Array): string =>
    new TextDecoder('windows-1252').decode(bytes, { stream: true })

/** UTF-8 into which a Windows program has written a few letters. */
const asMixed = (bytes: Uint8Array): string => {
    const utf8 = new TextDecoder()
    let text = ''
    for (let start = 0, end = 1; start < bytes.length; end++) {
        if (end === bytes.length || bytes[end] > 127 !== bytes[start] > 127) {
            const run = bytes.subarray(start, end)
            const read = utf8.decode(run)
            text += read.includes('\ufffd') ? asWindows1252(run) : read
            start = end
        }
    }
    return text
}

/** UTF-16, else UTF-8, else Windows-1252. */
export const decodeText = (bytes: Uint8Array): string => {
    const utf16 = utf16Of(bytes)
    const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes)
    const broken = text.split('\ufffd').length - 1
    if (utf16 || broken === 0) {
        return text
    }
    // A stray byte in a UTF-8 file must not spoil every other accent.
    const sound = text.replace(/[\p{ASCII}\ufffd]+/gu, '').length
    return sound > broken ? asMixed(bytes) : asWindows1252(bytes)
}
