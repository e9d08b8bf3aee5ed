// What a file says of where its figures come from.
import { fold } from '../../../language/fold'

const WUENIC =
    /\bwuenic\b|\b(who|oms) (and |et |e )?(de l|da )?unicef estima|\bestima\w+ (de l|da )?(who|oms) (and |et |e )?(de l|da )?unicef/
const ROUTINE =
    /^(admin|official|officiel\w*|oficial)$|\b(administrati\w+|official coverage|routine|rotina|hmis|dhis ?2|snis|health (management )?information system)\b/
const SURVEY =
    /\b(survey|enquete|inquerito|pesquisa|\w?dhs|\w?mics\d?|eds\w{0,2}|ids|mis)\b/

export const saysWuenic = (text: string): boolean => WUENIC.test(fold(text))

export const saysSurvey = (text: string): boolean => SURVEY.test(fold(text))

/** Facility counts, which cannot serve as the survey that they are checked against. */
export const saysRoutine = (text: string): boolean =>
    ROUTINE.test(fold(text)) && !saysSurvey(text)
