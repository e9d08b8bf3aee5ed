import { rename, rm, stat, writeFile } from 'node:fs/promises'
import { UserError } from '../../src/language/user-error'

/** The file appears complete or not at all, and an earlier one stays until then. */
export const writeWhole = async (
    file: string,
    chunks: Iterable<string>
): Promise<void> => {
    const refusal = (problem: string) =>
        new UserError(`${file} cannot be written: ${problem}`)
    const existing = await stat(file).catch(() => null)
    if (existing && !existing.isFile()) {
        throw refusal(
            'it is not an ordinary file. Give a name such as results.csv.'
        )
    }
    const draft = `${file}.${process.pid}.part`
    try {
        await writeFile(draft, chunks)
        await rename(draft, file)
    } catch (error) {
        await rm(draft).catch(() => null)
        const { code } = error as NodeJS.ErrnoException
        if (code === 'ENOENT') {
            throw refusal(
                'its folder does not exist. Create it, or choose another.'
            )
        }
        throw code
            ? refusal(
                  `the system refused (${code}). Close any program that has it open, or choose another place.`
              )
            : error
    }
}
