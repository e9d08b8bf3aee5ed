import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'
import { readSettings } from './read'
import type { Settings } from './schema'

export const settingsToFile = (settings: Settings): string =>
    `${JSON.stringify(settings, null, 2)}\n`

// JSON starts with a plain character, so a zero beside it shows UTF-16 even without a byte-order mark.
const decode = (bytes: Uint8Array): string => {
    if (bytes[0] === 0xff || bytes[1] === 0) {
        return new TextDecoder('utf-16le').decode(bytes)
    }
    if (bytes[0] === 0xfe || bytes[0] === 0) {
        return new TextDecoder('utf-16be').decode(bytes)
    }
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    } catch {
        return new TextDecoder('windows-1252').decode(bytes)
    }
}

export const settingsFromFile = (bytes: Uint8Array): Settings => {
    try {
        return readSettings(JSON.parse(decode(bytes)))
    } catch (error) {
        throw new UserError(
            error instanceof UserError
                ? i18n.t('This settings file cannot be used. {{reason}}', {
                      reason: error.message,
                  })
                : i18n.t(
                      'This is not a settings file, or it is damaged. Choose a JSON file that was exported from Setup.'
                  ),
            { cause: error }
        )
    }
}
