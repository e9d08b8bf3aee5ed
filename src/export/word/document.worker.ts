import { serveWriting } from '../report/serve-writing'
import { writeDocument, type Chapter } from './write-document'

serveWriting<Chapter>(([chapter]) => writeDocument(chapter))
