import { readFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import Papa from 'papaparse'
import { sample } from './support/countries'
import { expect, test } from './support/test'

const BUTTONS = [
    'Download for Word',
    'Download for Excel',
    'Download the slides',
    'Download the poster',
]

/** The file's XML parts by name, after checking what Office is strict about, and its text. */
const exported = async (page: Page, button: string) => {
    const [download] = await Promise.all([
        page.waitForEvent('download', { timeout: 120_000 }),
        page.getByRole('button', { name: button }).click(),
    ])
    const files = unzipSync(await readFile(await download.path()))
    const parts = Object.fromEntries(
        Object.entries(files)
            .filter(([name]) => /\.(xml|rels)$/.test(name))
            .map(([name, bytes]) => [name, strFromU8(bytes)])
    )
    const parsed = await page.evaluate(
        (all) =>
            Object.entries(all).map(([name, xml]) => {
                const part = new DOMParser().parseFromString(xml, 'text/xml')
                const ids = [
                    ...part.querySelectorAll('docPr, spTree cNvPr'),
                ].map(({ id }) => id)
                return {
                    name,
                    isSound:
                        !part.querySelector('parsererror, pPr ~ pPr') &&
                        new Set(ids).size === ids.length,
                    text: [...part.querySelectorAll('t')]
                        .map(({ textContent }) => textContent)
                        .join('\n'),
                }
            }),
        parts
    )
    expect(
        parsed.filter(({ isSound }) => !isSound).map(({ name }) => name)
    ).toEqual([])
    const listed = [
        ...parts['[Content_Types].xml'].matchAll(/PartName="\/([^"]+)"/g),
    ]
    expect(
        listed.map(([, name]) => name).filter((name) => !files[name])
    ).toEqual([])
    const text = parsed.map((part) => part.text).join('\n')
    expect(text).not.toMatch(/NaN|Infinity|undefined|\{\{/)
    return { name: download.suggestedFilename(), parts, text }
}

test('every file carries its settings, data date and decision, and names stay text', async ({
    page,
    openApp,
}) => {
    const country = sample()
    const units = country.units.map((unit, index) =>
        index === 0 ? { ...unit, name: '=1+1 <b>x</b> &\u0007!' } : unit
    )
    const standIn = await openApp({
        country: { ...country, units },
        path: '#/export',
    })
    const year = country.years.at(-2)
    const action = {
        id: 'a',
        kind: 'action',
        year,
        text: 'Visit <i>all</i> posts\u0000',
        who: '=A1',
        due: null,
        done: false,
    }
    standIn.dataStore.set(
        'facility-denominators',
        `review-${units[0].id}-000001`,
        {
            savedAt: '2025-01-01T00:00:00Z',
            savedBy: { id: 'someone0001', name: 'Officer' },
            value: { format: 1, items: [action] },
        }
    )
    await page.goto(`${standIn.appUrl}#/export?year=${year}`)

    const files = []
    for (const button of BUTTONS) {
        const file = await exported(page, button)
        expect(file.name).toContain(String(year))
        expect(file.text).toContain(`=1+1 <b>x</b> & !, ${year}`)
        expect(file.text).toMatch(
            /Settings version 1\. Data as of .+ No decision is recorded yet\./
        )
        files.push(file)
    }
    const [word, excel, slides, poster] = files
    const chapter = word.parts['word/document.xml']
    expect(word.text).toContain('Comparison with the survey')
    expect(word.text).toMatch(/Main findings[^]+Cautions[^]+Method[^]+Annex/)
    expect(word.text).not.toContain('Final denominators')
    expect(chapter.match(/<w:tblHeader/g)).toHaveLength(
        chapter.match(/<w:tbl>/g).length
    )
    expect(chapter.match(/<wp:docPr [^>]*descr="[^"]/g)).toHaveLength(
        chapter.match(/<w:drawing>/g).length
    )
    expect(word.parts['word/styles.xml']).toMatch(/<w:lang w:val="en/)
    expect(Object.values(excel.parts).join()).toMatch(
        /<f>IF\(SUM\([^<]+<\/f><v>\d+/
    )
    expect(slides.text).toContain('Visit <i>all</i> posts')
    expect(
        Object.keys(poster.parts).filter((name) =>
            name.startsWith('ppt/slides/slide')
        )
    ).toHaveLength(1)
    expect(poster.parts['ppt/slides/slide1.xml']).toContain('<a:tbl>')
})

test('a failed export says why, and works when tried again', async ({
    page,
    openApp,
    allowErrors,
}) => {
    allowErrors(/status of 403/)
    await openApp({ path: '#/export' })
    await page.route(/geoFeatures/, (route) =>
        route.fulfill({
            status: 403,
            json: { httpStatusCode: 403, message: 'Access is denied' },
        })
    )
    await page.getByRole('button', { name: 'Download the poster' }).click()
    await expect(page.getByRole('alert')).toContainText(
        /The download failed.*denied/
    )

    await page.unroute(/geoFeatures/)
    await exported(page, 'Download the poster')
    await expect(page.getByRole('alert')).toHaveCount(0)
})

test("a district's user gets the slides from the review", async ({
    startServer,
    openAs,
}) => {
    const { units } = sample()
    const district = units.find(({ parent }) => parent > 0)
    const page = await openAs(
        await startServer(),
        { orgUnitIds: [district.id], authorities: [] },
        '#/review'
    )
    expect((await exported(page, 'Slides')).text).toContain(
        `Review of ${district.name}`
    )
})

test('the CSV of the decided figures has the rows that the screen announces, on one source each', async ({
    page,
    openApp,
}) => {
    await openApp({ path: '#/export' })
    const [download] = await Promise.all([
        page.waitForEvent('download', { timeout: 120_000 }),
        page
            .getByRole('button', {
                name: 'Download the decided figures as CSV',
            })
            .click(),
    ])
    const { data } = Papa.parse<Record<string, string>>(
        await readFile(await download.path(), 'utf8'),
        { header: true, skipEmptyLines: true }
    )
    const cells = new Set(
        data.map((row) => [row.org_unit_id, row.year, row.indicator].join())
    )
    expect(cells.size).toBe(data.length)
    await expect(page.getByText('The decided figures are those')).toContainText(
        `down (${data.length.toLocaleString('en')} rows)`
    )
})
