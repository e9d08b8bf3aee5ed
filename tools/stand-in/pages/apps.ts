// Installs an app's zip, and serves its files as DHIS2 does.
import { createHash } from 'node:crypto'
import path from 'node:path'
import { unzipSync } from 'fflate'
import { json, Refusal, type Call, type Reply, type Route } from '../http'
import type { Instance } from '../instance'
import { requireAuthority } from '../users'

export const APP_KEY = 'facility-denominators'

export interface InstalledApp {
    key: string
    name: string
    version: string
    /** In the data store, for those who may open the app. */
    namespace?: string
    files: Map<string, Buffer>
}

export const authorityOf = (key: string): string =>
    `M_${key.replace(/\W/g, '')}`

const TYPES: Record<string, string> = {
    '.html': 'text/html;charset=UTF-8',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.json': 'application/json',
    '.webapp': 'application/json',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.ico': 'image/x-icon',
    '.woff': 'font/woff',
    '.woff2': 'font/woff2',
}

export const installApp = (
    instance: Instance,
    zip: Uint8Array
): InstalledApp => {
    try {
        const files = new Map(
            Object.entries(unzipSync(zip)).map(([name, bytes]) => [
                name,
                Buffer.from(bytes),
            ])
        )
        const manifest: {
            short_name: string
            name: string
            version: string
            activities?: { dhis?: { namespace?: string } }
        } = JSON.parse(String(files.get('manifest.webapp')))
        const key = manifest.short_name.replaceAll(' ', '-')
        const app = {
            key,
            name: manifest.name,
            version: manifest.version,
            namespace: manifest.activities?.dhis?.namespace,
            files,
        }
        instance.apps.set(key, app)
        return app
    } catch {
        throw new Refusal(
            409,
            'The app is not a zip file with a valid manifest.webapp'
        )
    }
}

export const appFile = (
    { instance, origin, headers, user }: Call,
    key: string,
    name: string
): Reply => {
    const file = instance.apps.get(key)?.files.get(name)
    if (!file) {
        throw new Refusal(404, `App '${key}' has no file '${name}'`)
    }
    requireAuthority(user, authorityOf(key))
    // 2.40 leaves the placeholder, and the app falls back on a relative address.
    const body =
        name.endsWith('.html') && instance.minor >= 41
            ? String(file).replace('__DHIS2_BASE_URL__', origin)
            : file
    const etag = `W/"${createHash('md5').update(body).digest('hex')}"`
    const unchanged = headers['if-none-match'] === etag
    return {
        status: unchanged ? 304 : 200,
        headers: {
            'Content-Type':
                TYPES[path.extname(name)] ?? 'application/octet-stream',
            'Content-Security-Policy': "frame-ancestors 'self';",
            ETag: etag,
        },
        body: unchanged ? '' : body,
    }
}

export const appRoutes: Route[] = [
    {
        method: 'GET',
        path: 'apps',
        handle: ({ instance, origin }) =>
            json(
                [...instance.apps.values()].map(({ key, name, version }) => ({
                    key,
                    name,
                    version,
                    launchUrl: `${origin}/api/apps/${key}/index.html`,
                }))
            ),
    },
    {
        method: 'POST',
        path: 'apps',
        async handle({ instance, user, headers, body }) {
            requireAuthority(user, 'M_dhis-web-app-management')
            const form = await new Response(new Uint8Array(body), {
                headers: { 'Content-Type': headers['content-type'] ?? '' },
            })
                .formData()
                .catch(() => undefined)
            const file = form?.get('file')
            if (!(file instanceof Blob)) {
                throw new Refusal(
                    400,
                    "Required request part 'file' is not present"
                )
            }
            const zip = new Uint8Array(await file.arrayBuffer())
            const { key, name, version } = installApp(instance, zip)
            return json({ key, name, version }, 201)
        },
    },
]
