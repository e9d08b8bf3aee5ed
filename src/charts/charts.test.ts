import { geoArea } from 'd3-geo'
import { createElement } from 'react'
import {
    analysed,
    smallDataset,
    smallSettings,
} from '../../test/support/small-analysis'
import { defaultLevel, unitsByLevel, unitValues } from '../findings/unit-values'
import { CascadeChart } from './cascade/cascade-chart'
import { cascadeData } from './cascade/cascade-data'
import { chartToSvg, svgSize, withCaption } from './chart-export'
import { IntervalChart } from './interval/interval-chart'
import { unitIntervals } from './interval/interval-data'
import { ChoroplethMap } from './map/choropleth-map'
import { coverageTheme, mapData, ratioTheme } from './map/map-data'
import { rewind } from './map/rewind'
import { coverageDomain } from './parts/coverage-domain'
import { shorten, textWidth } from './parts/fit-text'
import { TrendChart } from './trend/trend-chart'
import { coverageTrend } from './trend/trend-data'

const land = (places) => {
    const { analysis, cell } = analysed(
        smallDataset({ Land: {}, ...places }),
        smallSettings({ anc1: 95, penta1: 100 })
    )
    const top = cell('penta3 on penta1')
    const values = unitValues(analysis, top, analysis.children[0])
    return { analysis, cell, top, values }
}

const MIXED = {
    'Land/Hospital': { penta1: 60, penta3: 3000 },
    'Land/Silent': { penta1: 1200, births: 1200 },
    'Land/<b>High\u0007': { penta1: 1200, penta3: 1140, births: 600 },
    'Land/Low': { penta1: 1200, penta3: 660, births: 2400 },
}

const draw = (Chart, props) => {
    const svg = chartToSvg(createElement(Chart, { width: 600, ...props }))
    expect(svg).not.toMatch(/NaN|Infinity|undefined|class=|foreignObject/)
    return svg
}

describe('the interval chart', () => {
    const { analysis, top, values } = land(MIXED)
    const data = unitIntervals(analysis, top, values)

    it('puts the lowest first, and what cannot be ranked last', () => {
        expect(data.rows.map(({ kind, value }) => [kind, value])).toEqual([
            ['measured', 55],
            ['measured', 95],
            ['over-100', 5000],
            ['missing', null],
        ])
    })

    it('writes out an extreme value without stretching the axis to it', () => {
        expect(coverageDomain([55, 95, 5000])).toEqual([50, 110])
        const svg = draw(IntervalChart, data)
        expect(svg).toContain('>5,000.0%</text>')
        expect(svg).toContain('Off the scale')
        expect(svg).toContain('No count was reported')
    })

    it('keeps names as text that XML can hold', () => {
        expect(draw(IntervalChart, data)).toContain('>&lt;b&gt;High </text>')
    })

    it('keeps both ends of a long list, and says how many are left out', () => {
        const many = land(
            Object.fromEntries(
                Array.from({ length: 100 }, (_, n) => [
                    `Land/D${n}`,
                    n < 95 ? { penta1: 1200, penta3: 240 + 10 * n } : {},
                ])
            )
        )
        const { rows } = unitIntervals(many.analysis, many.top, many.values)
        expect([rows[0].label, rows[30].note, rows[60].label]).toEqual([
            'D0',
            '40 more not shown',
            'D94',
        ])
    })

    it('grows to carry a title and its provenance', () => {
        const chart = createElement(IntervalChart, { width: 600, ...data })
        const svg = chartToSvg(
            withCaption(chart, { title: 'Penta3', provenance: 'Revision 4.' })
        )
        expect(svg).toMatch(/>Penta3<.*>Low<.*>Revision 4\.</)
        expect(svgSize(svg).height).toBeGreaterThan(
            svgSize(chartToSvg(chart)).height + 37
        )
    })
})

it('lists the analysis units while they fit one chart, else the children', () => {
    const levelFor = (districts) => {
        const places = Array.from({ length: districts }, (_, n) => [
            `Land/Region/D${n}`,
            { penta1: 12, penta3: 12 },
        ])
        const { analysis } = land({
            'Land/Region': {},
            ...Object.fromEntries(places),
        })
        return defaultLevel(unitsByLevel(analysis, 0))
    }
    expect([levelFor(60), levelFor(61)]).toEqual([3, 2])
})

it('shortens a long name and keeps the end that tells it from others', () => {
    const short = shorten('Upper Karundeli and Western Highlands North', 120)
    expect(short).toMatch(/^Upper.*….*North$/)
    expect(textWidth(short)).toBeLessThanOrEqual(120)
})

it('marks a part year, and leaves out a year that has not begun', () => {
    const { analysis, cell } = analysed(
        smallDataset(
            { Land: { penta1: Array(18).fill(10), penta3: Array(18).fill(9) } },
            { years: 3, finishedMonths: [12, 6, 0] }
        ),
        smallSettings({ penta1: 100 })
    )
    const data = coverageTrend(
        { analysis, periods: { yearLabel: String } },
        cell('penta3 on penta1')
    )
    expect(data.years).toEqual([
        { label: '2020', partial: false },
        { label: '2021', partial: true },
    ])
    expect(draw(TrendChart, data)).toContain('Part year')
})

it('draws the cascade outward from where the source enters', () => {
    const { analysis, cell } = land({
        'Land/A': { anc1: 1e5, penta1: 1e5, penta3: 9e4 },
    })
    const fromAnc1 = cascadeData(analysis, cell('births on anc1'))
    expect(
        fromAnc1.rows.slice(0, 4).map(({ size }) => Math.round(size))
    ).toEqual([105263, 102105, 103637, 101564])
    const fromDpt1 = cascadeData(analysis, cell('births on penta1'))
    expect(fromDpt1.rows.slice(3).map(({ step }) => step.text)).toEqual([
        '÷ 0.98 · Stillbirths 2.00%',
        '÷ 0.97 · Neonatal mortality 3.00%',
        '× 0.98 · Post-neonatal mortality 2.00%',
        '× 0.96 · Post-neonatal mortality 2.00%, twice, from infants due Penta1',
    ])
    expect(draw(CascadeChart, fromAnc1)).toContain('105,263')
    expect(cascadeData(analysis, cell('births on projection'))).toBeNull()
})

describe('the map', () => {
    const { analysis, top, values } = land(MIXED)
    const square = (from, to) => [
        [from, from],
        [to, from],
        [to, to],
        [from, to],
        [from, from],
    ]
    const classesOn = ({ classes, classify }) =>
        values.map((entry) => classes[classify(entry).inClass].label)

    it('reads rings and holes whichever way they are wound', () => {
        const squareDegrees = (coordinates) =>
            geoArea(rewind({ type: 'Polygon', coordinates })) *
            (180 / Math.PI) ** 2
        for (const outer of [square(0, 3), square(0, 3).reverse()]) {
            for (const hole of [square(1, 2), square(1, 2).reverse()]) {
                expect(squareDegrees([outer, hole])).toBeCloseTo(8, 1)
            }
        }
    })

    it('sets over 100% and no value apart from the classes', () => {
        expect(classesOn(coverageTheme(values))).toEqual([
            'Over 100%',
            'No value',
            '90% or more',
            'Under 60%',
        ])
    })

    it('divides the derived denominator by the projected one', () => {
        expect(classesOn(ratioTheme(analysis, top))).toEqual([
            'No value',
            '0.95 to 1.05',
            '1.25 or more',
            'Under 0.80',
        ])
    })

    it('draws a lone point, and names the units without geometry', () => {
        const { unmapped, ...data } = mapData(analysis, values, {
            theme: coverageTheme(values),
            geometry: new Map([
                ['Hospital', { type: 'Point', coordinates: [36, -1] }],
            ]),
        })
        expect(unmapped).toEqual(['Silent', '<b>High\u0007', 'Low'])
        expect(draw(ChoroplethMap, data)).toMatch(
            /<path d="M[^"]+" fill="url\(#[^>]+><title>Hospital/
        )
    })

    it('survives a boundary that encloses nothing', () => {
        const geometry = { type: 'Polygon', coordinates: [[[1, 1]]] }
        const svg = draw(ChoroplethMap, {
            classes: [{ label: 'All', colour: 'red' }],
            areas: [{ id: 0, label: 'Speck', inClass: 0, geometry }],
        })
        expect(svgSize(svg).height).toBeGreaterThan(0)
    })
})
