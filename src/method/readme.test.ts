import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'

const read = (file) => readFileSync(path.join(__dirname, file), 'utf8')
const isPath = (name) => /\.ts$|\/$/.test(name)

// What each line sets in code. A function belongs to a file that its line names.
const lines = read('README.md')
    .split('\n')
    .map((line) => [...line.matchAll(/`([^`]+)`/g)].map(([, name]) => name))

test('every file and folder that the README names exists', () => {
    const paths = lines.flat().filter(isPath)
    expect(paths).toContain('denominators/entry-size.ts')
    expect(
        paths.filter((name) => !existsSync(path.join(__dirname, name)))
    ).toEqual([])
})

test('every function that it names is exported by the file beside it', () => {
    const functions = lines.flatMap((names) =>
        names
            .filter((name) => !isPath(name))
            .map((name) => ({
                name,
                file: names.find((other) => other.endsWith('.ts')),
            }))
    )
    const isExported = ({ name, file }) =>
        file &&
        new RegExp(`^export (const|class|function) ${name}\\b`, 'm').test(
            read(file)
        )
    expect(functions).toContainEqual({
        name: 'cohortFromAnchor',
        file: 'denominators/entry-size.ts',
    })
    expect(functions.filter((entry) => !isExported(entry))).toEqual([])
})
