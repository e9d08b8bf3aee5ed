import { i18n } from '../../language/i18n'
import { UserError } from '../../language/user-error'

const MEGABYTE = 1024 * 1024
const MAX_FILE_MB = 10
const MAX_UNPACKED_MB = 200

/** Call this with the size alone, before the file is read. */
export const checkFileSize = (bytes: number): void => {
    if (bytes > MAX_FILE_MB * MEGABYTE) {
        throw new UserError(
            i18n.t(
                'The file is larger than {{limit}} MB. Remove the sheets and rows that are not needed, and try again.',
                { limit: MAX_FILE_MB }
            )
        )
    }
}

export const checkUnpackedSize = (bytes: number): void => {
    if (bytes > MAX_UNPACKED_MB * MEGABYTE) {
        throw new UserError(
            i18n.t(
                'The file unpacks to more than {{limit}} MB. Copy the cells that are needed into a new workbook, and try again.',
                { limit: MAX_UNPACKED_MB }
            )
        )
    }
}

export const checkAsDeclared = (unpacked: number, declared: number): void => {
    if (unpacked > declared) {
        throw new UserError(
            i18n.t(
                'The file holds more than it declares, so it is damaged and might unpack to more than {{limit}} MB. Save it again as .xlsx or CSV.',
                { limit: MAX_UNPACKED_MB }
            )
        )
    }
}
