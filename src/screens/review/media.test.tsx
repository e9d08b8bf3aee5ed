// The page, the projector, the printed page and the slides must say the same.
import { cleanup, render } from '@testing-library/react'
import { reviewSubject } from '../../../test/support/review-subject'
import {
    smallDataset,
    smallSettings,
    YEAR,
} from '../../../test/support/small-analysis'
import { reviewSlidesFile } from '../../export/slides/review-slides'
import { reviewOutline } from '../../findings/review/outline'
import { pointsToDiscuss } from '../../findings/review/points'
import { buildReview } from '../../findings/review/review'
import { blankItem } from '../../settings/meeting-record'
import { PrintedPack, PrintedPage } from './printed-page'
import { ReviewSections } from './review-sections'
import { slidesOf } from './slides'

const mockSlides = []
jest.mock('../../export/slides/deck', () => ({
    FOOTER_HEIGHT: 30,
    newDeck: () => ({
        addSlide: (title) =>
            mockSlides[mockSlides.push({ title, texts: [] }) - 1],
        toBlob: () => null,
    }),
    addText: (slide, text) => slide.texts.push(text),
    addTable: (slide, { grid }) => slide.texts.push(...grid.rows.flat()),
    addChart: () => {},
    addPanel: () => {},
}))
jest.mock('../../state/use-provenance', () => ({ useProvenance: () => '' }))
jest.mock('../../state/results', () => ({
    useResults: () => mockSubject,
}))
jest.mock('../../state/session', () => ({
    useSession: () => ({ server: { today: '2021-03-01' } }),
}))
jest.mock('../shared/targets/target-populations', () => () => null)
jest.mock('./meeting/item-dialog', () => ({}))
jest.mock('../shared/facilities/facilities-section', () => () => null)

Object.assign(globalThis, {
    ResizeObserver: class {
        observe() {}
        disconnect() {}
    },
})

const today = '2021-03-01'
const meeting = { year: YEAR, period: null, date: '2021-02-03', author: 'Awa' }
const items = [
    { ...blankItem('action', meeting), text: 'Mend the fridge' },
    { ...blankItem('note', meeting), text: 'The road was cut' },
]
const settings = smallSettings({ anc1: 95, penta1: 95 })
const dataset = smallDataset({
    Land: {},
    'Land/A': { anc1: 10000, anc4: 4000, penta1: 9500, penta3: 7000 },
    'Land/B': { anc1: 10000, anc4: 5000, penta1: 6000, penta3: 4000 },
    'Land/Silent': {},
})
const subject = reviewSubject(dataset, settings)
const mockSubject = subject
const { analysis } = subject
const placeOf = (unit) => ({ unit: analysis.indexById.get(unit), year: YEAR })
const reviewOf = (unit) => buildReview(subject, placeOf(unit))
const outlineOf = (unit) => reviewOutline(reviewOf(unit), { items, today })

const read = (element) => {
    const { container } = render(element)
    const textsOf = (selector) =>
        [...container.querySelectorAll(selector)].map((one) => one.textContent)
    const found = {
        titles: textsOf('h2'),
        text: container.textContent,
        redCells: textsOf('td .verdict.gap'),
    }
    cleanup()
    return found
}

const MEDIA = {
    page: (unit) =>
        read(
            <ReviewSections
                review={reviewOf(unit)}
                meeting={{ items }}
                onExplain={() => {}}
            />
        ),
    print: (unit) => read(<PrintedPage outline={outlineOf(unit)} />),
    pack: (unit) => read(<PrintedPack outline={outlineOf(unit)} />),
    projector: (unit) =>
        read(
            outlineOf(unit)
                .sections.flatMap(slidesOf)
                .map(({ title, content }, index) => (
                    <div key={index}>
                        <h2>{title}</h2>
                        {content}
                    </div>
                ))
        ),
    slides: async (unit) => {
        await reviewSlidesFile(
            { ...subject, place: placeOf(unit), decision: null },
            outlineOf(unit),
            async () => {}
        )
        const [, ...slides] = mockSlides.splice(0)
        return {
            titles: slides.map(({ title }) => title),
            text: slides.flatMap(({ texts }) => texts).join(' '),
        }
    },
}

describe.each(Object.keys(MEDIA))('the %s', (medium) => {
    const inPackOnly = (title) => (medium === 'print' ? [] : [title])
    const ofData = [
        'Main indicators',
        ...inPackOnly('Monitoring chart'),
        'Not reached, and dropout',
        'Access and utilisation',
        ...inPackOnly('Target populations'),
    ]
    test.each([
        ['Land', ofData.toSpliced(1, 0, ...inPackOnly('Scorecard'))],
        ['B', ofData],
        ['Silent', []],
    ])(
        'has the sections, points, actions and notes of %s',
        async (unit, results) => {
            const { titles, text } = await MEDIA[medium](unit)
            expect(
                titles.filter((title, index) => title !== titles[index - 1])
            ).toEqual(['Points to discuss', ...results, 'Actions', 'Notes'])
            const points = pointsToDiscuss(reviewOf(unit))
            expect(points.length).toBeGreaterThan(0)
            const places = [...points, ...items].map((one) =>
                text.indexOf(one.text)
            )
            expect(places).not.toContain(-1)
            expect(text).toContain('3 February 2021 (2020), Awa')
            expect(places).toEqual([...places].sort((a, b) => a - b))
        }
    )

    test('has footnotes, unless it is the projector', async () => {
        const { text } = await MEDIA[medium]('Land')
        for (const footnote of [
            'A target is called met or missed',
            'In Reaching Every District',
        ]) {
            expect(text.includes(footnote)).toBe(medium !== 'projector')
        }
    })
})

test.each(['page', 'projector', 'print', 'pack'])(
    'the %s colours a missed target',
    (medium) => {
        expect(MEDIA[medium]('Land').redCells).toContain('Missed')
    }
)
