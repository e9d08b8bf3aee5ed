import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { po } from 'gettext-parser'
import { flagName } from '../src/language/flags'
import { FLAGS } from '../src/method/ids'

const ROOT = path.resolve(__dirname, '..')
const read = (file) => readFileSync(path.join(ROOT, file), 'utf8')
const exists = (file) => existsSync(path.join(ROOT, file))
const found = (text, pattern) =>
    [...text.matchAll(pattern)].map(([, match]) => match)

const PAGES = [
    'README.md',
    ...['docs', 'src'].flatMap((folder) =>
        readdirSync(path.join(ROOT, folder), { recursive: true })
            .filter((file) => file.endsWith('.md'))
            .map((file) => path.join(folder, file))
    ),
]

// As GitHub makes them from headings.
const anchorsIn = (page) =>
    found(read(page).replace(/```.*?```/gs, ''), /^#+ (.+)$/gm).map((heading) =>
        heading
            .toLowerCase()
            .replace(/[^\p{L}\p{N} _-]/gu, '')
            .replaceAll(' ', '-')
    )

const leadsSomewhere = (page, link) => {
    const [file, anchor] = link.split('#')
    const target = file ? path.join(path.dirname(page), file) : page
    return exists(target) && (!anchor || anchorsIn(target).includes(anchor))
}

test.each(PAGES)('every link, anchor and path in %s exists', (page) => {
    const links = found(read(page), /\]\((?!https?:)([^)]+)\)/g)
    const paths = found(read(page), /`((?:src|tools|test)\/[^`\s]+)`/g)
    expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([])
    expect(paths.filter((file) => !exists(file))).toEqual([])
})

test("the district guides name every flag in the app's own words", () => {
    const french = po.parse(read('i18n/fr.po')).translations['']
    const rowsOf = (page) => found(read(page), /^\| \*\*(.+?)\*\* \|/gm).sort()
    const names = FLAGS.map(flagName)
    expect(rowsOf('docs/district-guide.md')).toEqual([...names].sort())
    expect(rowsOf('docs/district-guide.fr.md')).toEqual(
        names.map((name) => french[name].msgstr[0].replace(/\s/g, ' ')).sort()
    )
})
