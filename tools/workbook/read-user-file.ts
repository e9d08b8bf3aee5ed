import { readFile, stat } from 'node:fs/promises'
import { checkFileSize } from '../../src/import/tables/limits'
import { UserError } from '../../src/language/user-error'

const bytesOf = async (file: string): Promise<Uint8Array> => {
    try {
        checkFileSize((await stat(file)).size)
        return await readFile(file)
    } catch (cause) {
        if (cause instanceof UserError) {
            throw cause
        }
        const problems: Record<string, string> = {
            ENOENT: 'There is no such file. Check the path.',
            EISDIR: 'This is a folder. Give the path of a file.',
        }
        const { code = '' } = cause as NodeJS.ErrnoException
        throw new UserError(
            problems[code] ??
                `The file cannot be read (${code}). Check its path and permissions.`
        )
    }
}

/** Reads a file that a user named, and puts that name before whatever is wrong with it. */
export const readUserFile = async <Content>(
    file: string,
    read: (bytes: Uint8Array) => Content | Promise<Content>
): Promise<Content> => {
    try {
        return await read(await bytesOf(file))
    } catch (cause) {
        throw cause instanceof UserError
            ? new UserError(`${file}: ${cause.message}`)
            : cause
    }
}
