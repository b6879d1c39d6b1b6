import type { Catalogue } from '../../core/messages.ts';
import { supplyMessages, tellForms } from '../../core/registry.ts';

/** Keeps the direction of a piece to itself. Otherwise the groups of a card or phone number would show in reverse. */
const apart = (text: string) => `\u2068${text}\u2069`;
const like = `مثل ${apart('{example}')}`;

/** The noun's own form says “one” or “two”, so there it stands without the number. */
const counted =
  (one: string, two: string, few: string, many: string, other: string) =>
  (start: string, count: string, end = '') => ({
    zero: `${start} ${count} ${other}${end}`,
    one: `${start} ${one}${end}`,
    two: `${start} ${two}${end}`,
    few: `${start} ${count} ${few}${end}`,
    many: `${start} ${count} ${many}${end}`,
    other: `${start} ${count} ${other}${end}`,
  });
const characters = counted('حرفًا واحدًا', 'حرفين', 'أحرف', 'حرفًا', 'حرف');
const files = counted('ملفًا واحدًا', 'ملفين', 'ملفات', 'ملفًا', 'ملف');
const records = counted('سجل واحد', 'سجلان', 'سجلات', 'سجلًا', 'سجل');

const atLeast = characters('أدخل', '{min}', ' على الأقل');
const atMost = characters('أدخل', '{max}', ' على الأكثر');
const between = 'أدخل عددًا من الأحرف يتراوح بين {min} و{max}';
const number = `أدخل عددًا، ${like}`;
const negative = `أدخل صفرًا أو أكثر، ${like}`;
const long = `أدخل أرقامًا أقل، ${like}`;
const date = `أدخل تاريخًا صحيحًا، ${like}`;
const words = 'بضع كلمات لا رابط بينها';

const messages: Catalogue = {
  required: 'املأ هذا الحقل',
  'required.choice': 'اختر أحد الخيارات',
  'required.box': 'حدّد هذا المربع للمتابعة',
  'required.boxes': 'حدّد جميع المربعات المطلوبة',
  'required.file': 'اختر ملفًا',
  'required.parts': 'املأ جميع الأجزاء',
  checked: 'اختر {min} على الأقل',
  'checked.exact': 'اختر {min} بالضبط',
  'checked.range': 'اختر من {min} إلى {max}',
  oneOf: `أدخل إحدى هذه القيم: ${apart('{choices}')}`,
  equal: 'أدخل القيمة نفسها التي في «{other}»',
  different: 'أدخل قيمة مختلفة عن «{other}»',
  uniqueItems: 'هذه القيمة مكررة في القائمة',

  integer: 'أدخل عددًا صحيحًا',
  'integer.range': 'أدخل عددًا صحيحًا من {min} إلى {max}',
  'integer.example': `أدخل عددًا صحيحًا، ${like}`,
  'integer.negative': negative,
  'integer.long': long,
  number,
  'number.range': 'أدخل عددًا من {min} إلى {max}',
  numeric: 'أدخل عددًا بنقطة عشرية، مثل 12.5',
  'numeric.comma': 'أدخل عددًا بفاصلة عشرية، مثل 12,5',
  decimal: number,
  'decimal.negative': negative,
  'decimal.long': long,
  currency: `أدخل مبلغًا، ${like}`,
  'currency.negative': negative,
  'currency.long': long,
  percent: `أدخل نسبة مئوية، ${like}`,
  'percent.negative': negative,
  'percent.long': long,
  min: 'أدخل {min} أو أكثر',
  max: 'أدخل {max} أو أقل',
  range: 'أدخل قيمة من {min} إلى {max}',
  exclusiveMinimum: 'أدخل قيمة أكبر من {min}',
  exclusiveMaximum: 'أدخل قيمة أصغر من {max}',
  step: 'أدخل قيمة بزيادات مقدارها {step}، مثل {below} أو {above}',

  date,
  'date.parts': 'أدخل تاريخًا صحيحًا باليوم والشهر وسنة من أربعة أرقام',
  'min.date': 'أدخل {min} أو ما بعده',
  'max.date': 'أدخل {max} أو ما قبله',
  'step.moment': 'اختر أحد التواريخ أو الأوقات المتاحة',
  after: 'أدخل تاريخًا بعد «{other}»',
  'after.time': 'أدخل وقتًا بعد «{other}»',
  'after.number': 'أدخل عددًا أكبر من «{other}»',
  'after.unread': date,
  before: 'أدخل تاريخًا قبل «{other}»',
  'before.time': 'أدخل وقتًا قبل «{other}»',
  'before.number': 'أدخل عددًا أصغر من «{other}»',
  'before.unread': date,

  length: characters('أدخل', '{length}', ' بالضبط'),
  'length.range': between,
  minLength: atLeast,
  maxLength: atMost,
  'min.length': atLeast,
  'max.length': atMost,
  'range.length': between,
  digits: 'أدخل أرقامًا فقط',
  'digits.exact': counted('رقمًا واحدًا', 'رقمين', 'أرقام', 'رقمًا', 'رقم')('أدخل', '{count}'),
  digitsBetween: 'أدخل أرقامًا يتراوح عددها بين {min} و{max}',
  alpha: 'أدخل أحرفًا فقط',
  alphanumeric: 'أدخل أحرفًا وأرقامًا فقط',
  plaintext: 'أدخل الأحرف الإنجليزية من A إلى Z والأرقام من 0 إلى 9 فقط',
  noHtml: `احذف وسوم HTML، أو ضع مسافة بعد كل علامة ${apart('<')}`,
  pattern: 'استخدم التنسيق المطلوب',

  email: 'أدخل عنوان بريد إلكتروني، مثل name@example.com',
  url: 'أدخل عنوان موقع إلكتروني، مثل https://example.com',
  phone: `أدخل رقم هاتف، ${like}`,
  'phone.intl': `أدخل رقم هاتف مع رمز الدولة، ${like}`,
  postal: `أدخل رمزًا بريديًا، ${like}`,
  'postal.zip': `أدخل رمزًا بريديًا أمريكيًا، ${like}`,
  ssn: `أدخل رقم الضمان الاجتماعي الأمريكي، ${like}`,
  'ssn.check': `راجع كل رقم وأدخل رقم الضمان الاجتماعي الأمريكي الصحيح، ${like}`,
  cpf: `أدخل رقم CPF، ${like}`,
  'cpf.check': `راجع كل رقم وأدخل رقم CPF صحيحًا، ${like}`,
  cnpj: `أدخل رقم CNPJ، ${like}`,
  'cnpj.check': `راجع كل خانة وأدخل رقم CNPJ صحيحًا، ${like}`,
  iban: `أدخل رقم آيبان، ${like}`,
  'iban.check': `راجع كل خانة وأدخل رقم آيبان صحيحًا، ${like}`,
  card: `أدخل رقم بطاقة، ${like}`,
  'card.check': `راجع كل رقم وأدخل رقم بطاقة صحيحًا، ${like}`,

  password: 'أدخل 8 أحرف على الأقل، منها حرف لاتيني كبير وحرف صغير ورقم',
  strength: `يسهل تخمين كلمة المرور هذه. أضف ${words}`,
  'strength.common': `كلمة المرور هذه تشبه كثيرًا كلمة مرور شائعة. استخدم ${words}`,
  'strength.keyboard': `يسهل تخمين المفاتيح المتجاورة. استخدم ${words}`,
  'strength.repeat': `يسهل تخمين التكرار. استخدم ${words}`,
  'strength.sequence': `يسهل تخمين التسلسلات مثل abc أو 123. استخدم ${words}`,
  'strength.date': `يسهل تخمين التواريخ والسنوات. استخدم ${words}`,
  'strength.word': `يسهل تخمين كلمة واحدة أو اسم واحد. أضف ${words}`,

  fileSize: `الملف ${apart('{file}')} كبير جدًا. اختر ملفًا لا يزيد حجمه على ${apart('{max}')}`,
  fileType: `نوع الملف ${apart('{file}')} غير مناسب. اختر أحد هذه الأنواع: ${apart('{types}')}`,
  files: files('اختر', '{min}', ' على الأقل'),
  'files.exact': files('اختر', '{min}', ' بالضبط'),
  'files.max': files('اختر', '{max}', ' على الأكثر'),
  'files.range': 'اختر ملفات يتراوح عددها بين {min} و{max}',

  badInput: 'أكمل هذه القيمة أو صحّحها',
  invalid: 'راجع هذه القيمة',
  remote: 'هذه القيمة غير مقبولة. أدخل قيمة أخرى',
  error: 'تعذّر التحقق من هذه القيمة. حاول مرة أخرى',
  network: 'تعذّر التحقق من هذه القيمة. تأكد من اتصالك وحاول مرة أخرى',
  timeout: 'استغرق التحقق وقتًا طويلًا. حاول مرة أخرى',
  unavailable: 'تعذّر تحميل جزء من النموذج. تأكد من اتصالك وحاول مرة أخرى',
  offered: 'اختر أحد الخيارات المتاحة',
  'offered.fixed': 'لا يمكن تغيير هذه القيمة',
  repeated: 'أُرسلت هذه القيمة أكثر من مرة. أدخلها مرة واحدة',
  trap: 'لم يُقبل النموذج لأن حقلًا مخفيًا قد مُلئ. أرسله مرة أخرى',
  'limit.rows': 'الحد الأقصى لعدد الصفوف في القائمة هو {max}',
  'limit.fields': 'الحد الأقصى لعدد الحقول في النموذج هو {max}',
  'limit.nesting': 'الحد الأقصى لمستويات تداخل الأسماء هو {max}',

  'ui.pending': 'جارٍ التحقق…',
  'ui.summary': counted('خطأ واحد', 'خطأين', 'أخطاء', 'خطأً', 'خطأ')('يُرجى تصحيح', '{count}'),
  'ui.line': '{field}: {message}',
  'ui.yes': 'نعم',
  'ui.no': 'لا',
  'ui.back': 'السابق',
  'ui.next': 'التالي',
  'ui.finish': 'إرسال',
  'ui.progress': 'التقدم',
  'ui.step': 'الخطوة {number} من {count}',
  'ui.step.unnamed': 'الخطوة {number}',
  'ui.change': 'تغيير',
  'ui.change.field': 'تغيير: {field}',
  'ui.unanswered': 'بلا إجابة',
  'ui.changes': counted('تغيير واحد', 'تغييران', 'تغييرات', 'تغييرًا', 'تغيير')('هناك', '{count}', ' دون حفظ'),
  'ui.changes.none': 'لا توجد تغييرات',
  'ui.help': 'مساعدة',
  'ui.help.with': 'مساعدة بشأن «{field}»',
  'ui.help.close': 'إغلاق',
  'ui.strength': 'قوة كلمة المرور',
  'ui.strength.0': 'ضعيفة جدًا',
  'ui.strength.1': 'ضعيفة',
  'ui.strength.2': 'متوسطة',
  'ui.strength.3': 'قوية',
  'ui.strength.4': 'قوية جدًا',

  'ui.row': 'العنصر {number}',
  'ui.row.named': '{label} {number}',
  'ui.row.line': '{row}، {line}',
  'ui.row.add': 'إضافة',
  'ui.row.addAnother': 'إضافة المزيد',
  'ui.row.remove': 'إزالة',
  'ui.row.action': '{action}: {row}',
  'ui.row.added': 'تمت إضافة {row}',
  'ui.row.removed': 'تمت إزالة {row}',
  'ui.row.max': 'الحد الأقصى لعدد العناصر في هذه القائمة هو {max}',
  'ui.row.maxFields': 'الحد الأقصى لعدد الحقول في هذا النموذج هو {max}',

  'ui.draft.restored': 'تمت استعادة إجاباتك السابقة.',
  'ui.draft.discard': 'البدء من جديد',
  'ui.draft.posted': 'سبق أن أرسلت هذا النموذج.',
  'ui.draft.restore': 'استعادة تلك الإجابات',
  'ui.draft.unsaved': 'مساحة التخزين في هذا المتصفح ممتلئة أو محظورة، لذا ستفقد إجاباتك إذا غادرت هذه الصفحة.',
  'ui.send.busy': 'جارٍ الإرسال…',
  'ui.send.done': 'شكرًا لك. تم إرسال إجاباتك.',
  'ui.send.stored': 'شكرًا لك. تم حفظ إجاباتك في هذا المتصفح.',
  'ui.send.mail': `يُفترض أن يُفتح برنامج البريد الآن وفيه إجاباتك. أرسل الرسالة منه إلى ${apart('{address}')}.`,
  'ui.send.network': 'تعذّر إرسال إجاباتك، وهي ما زالت هنا. تأكد من اتصالك وحاول مرة أخرى.',
  'ui.send.status': 'لم يقبل الخادم إجاباتك (الخطأ {status}). ما زالت إجاباتك هنا، ويمكنك المحاولة مرة أخرى.',
  'ui.send.storage': 'تعذّر حفظ إجاباتك لأن مساحة التخزين في هذا المتصفح ممتلئة أو محظورة. ما زالت إجاباتك هنا.',
  'ui.send.setup': 'تعذّر إرسال إجاباتك لأن إعداد هذا النموذج غير صحيح.',
  'ui.send.retry': 'إعادة المحاولة',

  'ui.records.count': records('هناك', '{count}'),
  'ui.records.none': 'لا توجد سجلات بعد',
  'ui.records.actions': 'الإجراءات',
  'ui.records.delete': 'حذف',
  'ui.records.deleteOne': 'حذف السجل {number}',
  'ui.records.deleted': 'تم حذف السجل {number}.',
  'ui.records.undo': 'تراجع',
  'ui.records.restored': 'تمت استعادة السجل.',
  'ui.records.download': 'تنزيل بصيغة {format}',
  'ui.records.text': 'نصية',
  'ui.records.blocked': 'مساحة التخزين في هذا المتصفح ممتلئة أو محظورة.',
  'ui.records.unreadable': records(
    'هناك أيضًا',
    '{count}',
    ' من السجلات التالفة أو المحفوظة بإصدار أحدث. تُركت البيانات كما هي.',
  ),
};

supplyMessages('ar', messages);
tellForms('messages');

export default messages;
