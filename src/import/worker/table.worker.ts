import { chooseDoseName } from '../../language/dose-name'
import { tableSession, type Request } from './table-session'
import { adoptWording, type Wording } from './wording'

const answer = tableSession()

self.onmessage = async ({
    data,
}: MessageEvent<Request & { wording?: Wording }>) => {
    if (data.wording) {
        adoptWording(data.wording)
    }
    chooseDoseName(data.context.settings.doseName)
    self.postMessage(await answer(data))
}
