import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { po } from 'gettext-parser'
import ts from 'typescript'
import BANNED from './support/banned-words.json'

const ROOT = path.resolve(__dirname, '..')

const withPlural = new Set()

const stringsIn = (file) => {
    const found = []
    const visit = (node) => {
        if (
            ts.isCallExpression(node) &&
            node.expression.getText() === 'i18n.t'
        ) {
            found.push(node.arguments[0].text)
            if (/defaultValue_plural/.test(node.arguments[1]?.getText())) {
                withPlural.add(node.arguments[0].text)
            }
        }
        ts.forEachChild(node, visit)
    }
    visit(
        ts.createSourceFile(
            file,
            readFileSync(file, 'utf8'),
            ts.ScriptTarget.Latest,
            true
        )
    )
    return found
}

// From the source, not from en.pot, so that a string which the extractor loses fails here too.
const inSource = new Set(
    readdirSync(path.join(ROOT, 'src'), { recursive: true })
        .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
        .flatMap((file) => stringsIn(path.join(ROOT, 'src', file)))
)

const entriesOf = (name) =>
    Object.values(
        po.parse(readFileSync(path.join(ROOT, 'i18n', name))).translations
    )
        .flatMap((context) => Object.values(context))
        .filter(({ msgid }) => msgid !== '')

const isManifest = (id) => id.startsWith('__MANIFEST')
const placeholders = (text) =>
    [...new Set(text.match(/\{\{[^}]*\}\}/g))].sort().join()
const template = entriesOf('en.pot').map(({ msgid }) => msgid)

test('en.pot holds exactly the strings of the source; `npm run build` brings it up to date', () => {
    expect(template.filter((id) => !isManifest(id)).sort()).toEqual(
        [...inSource].sort()
    )
})

describe.each(['fr', 'pt'])('%s.po', (language) => {
    const entries = entriesOf(`${language}.po`)
    const wanted = new Set([...inSource, ...template.filter(isManifest)])

    test('translates every string', () => {
        const translated = new Set(
            entries
                .filter(({ msgstr }) => msgstr.every((form) => form.trim()))
                .map(({ msgid }) => msgid)
        )
        expect([...wanted].filter((id) => !translated.has(id))).toEqual([])
    })

    test('keeps every placeholder, and adds none', () => {
        expect(
            entries.filter(({ msgid, msgstr }) =>
                msgstr.some(
                    (form) => placeholders(msgid) !== placeholders(form)
                )
            )
        ).toEqual([])
    })

    test('gives both forms of every plural', () => {
        expect(
            entries.filter(
                ({ msgid, msgstr }) =>
                    withPlural.has(msgid) && msgstr.length !== 2
            )
        ).toEqual([])
    })

    test.each(Object.entries(BANNED[language]))(
        'never has /%s/, but %s',
        (pattern) => {
            const banned = new RegExp(pattern, 'iu')
            expect(
                entries
                    .flatMap(({ msgstr }) => msgstr)
                    .filter((form) => banned.test(form))
            ).toEqual([])
        }
    )

    test('holds no string that the app has dropped', () => {
        expect(
            entries.map(({ msgid }) => msgid).filter((id) => !wanted.has(id))
        ).toEqual([])
    })
})
