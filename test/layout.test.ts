import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import path from 'node:path'

const ROOT = path.resolve(__dirname, '..')

test('no folder holds more than 24 source files side by side', () => {
    const sizes = new Map()
    for (const top of ['src', 'tools']) {
        for (const file of readdirSync(path.join(ROOT, top), {
            recursive: true,
        })) {
            if (/(?<!\.test)\.m?tsx?$/.test(file)) {
                const folder = path.join(top, path.dirname(file))
                sizes.set(folder, (sizes.get(folder) ?? 0) + 1)
            }
        }
    }
    expect(sizes.get('src/method')).toBeGreaterThan(0)
    expect([...sizes].filter(([, files]) => files > 24)).toEqual([])
})

test('ESLint refuses imports against the order, and from another screen', () => {
    const lines = [
        "import type { Analysis } from '../../method/analysis'",
        "import '../shared/flag-tags'",
        "import type { Shell } from '../../app/shell'",
        "import type { ReviewScreen } from '../review/review-screen'",
        "void import('../decide/decide-screen')",
    ]
    const { stdout } = spawnSync(
        process.execPath,
        [
            'node_modules/eslint/bin/eslint.js',
            '--format=json',
            '--stdin',
            '--stdin-filename=src/screens/coverage/planted.ts',
        ],
        { cwd: ROOT, input: lines.join('\n'), encoding: 'utf8' }
    )
    const refused = JSON.parse(stdout)[0]
        .messages.filter(
            ({ ruleId }) => ruleId === 'import/no-restricted-paths'
        )
        .map(({ line }) => line)
    expect(refused).toEqual([3, 4, 5])
})
