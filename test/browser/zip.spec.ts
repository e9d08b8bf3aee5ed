import { readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { strFromU8, unzipSync } from 'fflate'
import { MANAGE_AUTHORITY } from '../../src/dhis2/user'
import { builtZip } from '../../tools/start/app-zip'

const unzipped = () =>
    unzipSync(readFileSync(process.env.APP_ZIP ?? builtZip()))

test('the zip holds no Highcharts, no stand-in and no data', () => {
    const files = Object.entries(unzipped())
    const holding = (pattern) =>
        files
            .filter(([, bytes]) => pattern.test(strFromU8(bytes)))
            .map(([name]) => name)
    expect(holding(/Facility Denominators/)).toContain('index.html')
    expect(holding(/highsoft|highcharts\.com|highcharts-container/i)).toEqual(
        []
    )
    expect(holding(/stand-in|Velmora|Baringo|ImspTQPwCqd/)).toEqual([])
    expect(
        files
            .map(([name]) => name)
            .filter((name) => /\.(csv|xlsx|geojson|map)$/.test(name))
    ).toEqual([])
})

test('what every screen loads holds only parts of lodash', () => {
    const whole = Object.entries(unzipped())
        .filter(([, bytes]) => /lodash\.templateSources/.test(strFromU8(bytes)))
        .map(([name]) => name)
    expect(whole.filter((name) => !name.includes('on-demand'))).toEqual([])
})

test('the zip has its manifest, its own icon and the licences of what it bundles', () => {
    const files = unzipped()
    const manifest = JSON.parse(strFromU8(files['manifest.webapp']))
    expect(manifest).toMatchObject({
        name: 'Facility Denominators',
        authorities: [MANAGE_AUTHORITY],
        activities: { dhis: { namespace: 'facility-denominators' } },
        plugin_type: 'DASHBOARD',
    })
    expect(
        Buffer.from(files[manifest.icons['48']]).equals(
            readFileSync('public/dhis2-app-icon.png')
        )
    ).toBe(true)
    // One each from the first screen, the worker, a part loaded on demand and the service worker.
    for (const name of ['react', 'jstat', 'pptxgenjs', 'workbox-core']) {
        expect(strFromU8(files['LICENCES.txt'])).toMatch(
            new RegExp(`^${name} \\d`, 'm')
        )
    }
})
