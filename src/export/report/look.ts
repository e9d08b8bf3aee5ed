// The look that all files share. Colours are written as Office wants them, without "#".
export const APP_NAME = 'Facility Denominators'
export const FONT = 'Calibri'

export const INK = {
    text: '212934',
    heading: '1F4E79',
    muted: '5C6775',
    rule: 'C9D1DA',
    shade: 'E8EFF6',
    paper: 'FFFFFF',
}
