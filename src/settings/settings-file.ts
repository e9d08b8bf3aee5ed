import { decodeText } from '../language/decode-text'
import { i18n } from '../language/i18n'
import { UserError } from '../language/user-error'
import { readSettings } from './read'
import type { Settings } from './schema'

export const settingsToFile = (settings: Settings): string =>
    `${JSON.stringify(settings, null, 2)}\n`

export const settingsFromFile = (bytes: Uint8Array): Settings => {
    try {
        return readSettings(JSON.parse(decodeText(bytes)))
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
