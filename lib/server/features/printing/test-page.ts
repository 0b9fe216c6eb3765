import type { PrinterDto } from '@/lib/api/printers';
import { SINGLE_CODE_PAGES, type CodePage, type SingleCodePage } from '@/lib/domain/code-pages';
import { isolated, type PrintLine } from './paper-text';
import { paperWords } from './paper-words';

/** Letters that tell each code page from the others, so that a printer which lacks it shows. */
const SAMPLES: Record<SingleCodePage, string> = {
  cp437: 'é ñ ü ç £ ¥ ¿',
  cp858: '€ é ñ ã ø Á ß',
  windows1252: '€ é ñ ã ø œ š',
  cp852: 'ł č ő ř ş ž ą',
  cp857: 'ğ ş ı İ ç ö ü',
  cp775: 'ā ė ģ ų õ š ž',
  cp737: 'Γ Δ Ω α β λ έ',
  windows1253: '€ Γ Ω α β λ έ',
  cp866: 'Б Ж Я б ж я ё',
  windows1251: '€ Ж я і ґ љ ђ',
};

/** "Thank you", in each script that there is a font for. */
const SCRIPTS = [
  'Cảm ơn, Ευχαριστώ, Спасибо',
  'شكرا، תודה',
  'धन्यवाद, ধন্যবাদ, நன்றி',
  'ขอบคุณ, 谢谢, ありがとう, 감사합니다',
];

/** Each code page prints its sample as text, above a picture of what that should look like. */
export function testPageLines({ name, language, codePage }: PrinterDto): PrintLine[] {
  const t = paperWords(language, 'printing');
  const heading = (choice: CodePage): PrintLine[] => ['rule', { text: t(`codePages.${choice}`) }];
  const picture = (text: string): PrintLine => ({ text, codePage: 'pictures' });
  return [
    { text: t('test'), isLarge: true, isInverted: true },
    { text: isolated(name) },
    { text: t('testPage.current', { choice: t(`codePages.${codePage}`) }) },
    { text: t('testPage.howToChoose') },
    ...SINGLE_CODE_PAGES.flatMap((page) => [
      ...heading(page),
      { text: SAMPLES[page], codePage: page },
      picture(SAMPLES[page]),
    ]),
    ...heading('epson'),
    { text: t('testPage.epson') },
    ...heading('pictures'),
    ...SCRIPTS.map(isolated).map(picture),
  ];
}
