import { serveWriting } from '../report/serve-writing'
import { writeWorkbook } from './write-workbook'

serveWriting(writeWorkbook)
