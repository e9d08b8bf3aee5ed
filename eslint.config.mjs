import { readdirSync } from 'node:fs'
import path from 'node:path'
import dhis2 from '@dhis2/config-eslint/react'
import { defineConfig, globalIgnores } from 'eslint/config'

const translated =
    "CallExpression[callee.object.name='i18n'][callee.property.name='t']"

// Each folder of src imports only from those before it.
const FOLDERS = [
    'method',
    'browser',
    'language',
    'periods',
    'settings',
    'findings',
    'charts',
    'dhis2',
    'import',
    'export',
    'ui',
    'state',
    'screens',
]

const foldersIn = (folder) =>
    readdirSync(path.join(import.meta.dirname, folder), { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => name)

// A folder that is not listed, as the entry points are not, may be imported by no other.
const importOrder = foldersIn('src').map((folder) => ({
    target: `src/${folder}`,
    from: 'src',
    except: FOLDERS.includes(folder)
        ? FOLDERS.slice(0, FOLDERS.indexOf(folder) + 1)
        : [...FOLDERS, folder],
    message: 'This runs against the order of folders in eslint.config.mjs.',
}))

const screensApart = foldersIn('src/screens').map((screen) => ({
    target: `src/screens/${screen}`,
    from: 'src/screens',
    except: [...new Set([screen, 'shared'])],
    message: 'What several screens use belongs in screens/shared.',
}))

export default defineConfig([
    dhis2,
    globalIgnores(['test-results']),
    {
        // TypeScript checks these, and does so far faster.
        rules: {
            'import/named': 'off',
            'import/namespace': 'off',
            'import/default': 'off',
            'import/no-named-as-default': 'off',
            'import/no-named-as-default-member': 'off',
            'react/prop-types': 'off',
        },
    },
    {
        files: ['src/**'],
        rules: {
            'import/no-restricted-paths': [
                'error',
                {
                    basePath: import.meta.dirname,
                    zones: [...importOrder, ...screensApart],
                },
            ],
            'no-restricted-syntax': [
                'error',
                {
                    selector: `${translated} > Literal.arguments:first-child[value=/[:_]/]`,
                    message:
                        'The string extractor loses text that holds ":" or "_".',
                },
                {
                    selector: `${translated} > ObjectExpression > SpreadElement`,
                    message:
                        'The string extractor cannot read a spread. Pass the object as one more argument.',
                },
                {
                    selector: `${translated} > .arguments:first-child:not(Literal)`,
                    message:
                        'The string extractor sees plain string literals only.',
                },
            ],
        },
    },
    {
        files: ['src/method/**'],
        ignores: ['**/*.test.ts'],
        rules: {
            'no-restricted-imports': [
                'error',
                {
                    patterns: [
                        {
                            regex: '^(react|@dhis2/)',
                            message: 'The method knows no React and no DHIS2.',
                        },
                    ],
                },
            ],
            'no-restricted-globals': ['error', 'window', 'document', 'fetch'],
        },
    },
])
