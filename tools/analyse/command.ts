// What the analyse and validate commands share: flags in, and failures out as one plain message.
import path from 'node:path'
import { parseArgs } from 'node:util'
import { UserError } from '../../src/language/user-error'

/** npm runs scripts from the project's root, but a path means what it meant where it was typed. */
export const typedPath = (typed: string): string =>
    path.resolve(process.env.INIT_CWD ?? '', typed)

/** Every flag takes one value. */
export const readFlags = <Name extends string>(
    args: string[],
    names: readonly Name[]
): Partial<Record<Name, string>> => {
    const { tokens } = parseArgs({
        args,
        options: Object.fromEntries(
            names.map((name) => [name, { type: 'string' }])
        ),
        strict: false,
        tokens: true,
    })
    const flags: Partial<Record<Name, string>> = {}
    for (const token of tokens) {
        const name = names.find(
            (name) => token.kind === 'option' && token.name === name
        )
        if (token.kind !== 'option' || !name) {
            throw new UserError(
                `"${args[token.index]}" is not a flag of this command. The flags are --${names.join(', --')}. With npm run, put -- before the first.`
            )
        }
        if (!token.value || token.value.startsWith('--')) {
            throw new UserError(`--${name} needs a value after it.`)
        }
        if (name in flags) {
            throw new UserError(`--${name} is given twice. Give it once.`)
        }
        flags[name] = token.value
    }
    return flags
}

export const runCommand = async (
    usage: string,
    command: (args: string[]) => Promise<void>
): Promise<void> => {
    const args = process.argv.slice(2)
    if (args.includes('--help') || args.includes('-h')) {
        console.log(usage)
        return
    }
    try {
        await command(args)
    } catch (error) {
        console.error(error instanceof UserError ? error.message : error)
        process.exitCode = 1
    }
}
