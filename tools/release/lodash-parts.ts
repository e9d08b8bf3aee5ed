import type { Plugin } from 'vite'

const NAMED_IMPORT = /import \{([\w\s,]+)\} from ['"]lodash['"];?/g

/** The platform imports one function from the whole of lodash, which would add 25 kB to the first screen. */
export const importLodashInParts = (): Plugin => ({
    name: 'import-lodash-in-parts',
    transform: (code, id) =>
        id.includes('/@dhis2/app-service-offline/')
            ? code.replace(NAMED_IMPORT, (_, names: string) =>
                  names
                      .split(',')
                      .map((name) => name.trim())
                      .map((name) => `import ${name} from 'lodash/${name}';`)
                      .join('')
              )
            : null,
})
