import { type Diagnostic, error, type Place, warning } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';

/** A settings file is a run of `Name Value` pairs, and something else stands here. */
export function settingsSyntax(place: Place, message: string, help?: string): Diagnostic {
  return error('settings-syntax', place, message, { help });
}

/** A string in the settings follows SML's rules: it ends on its line, and `\` starts an escape. */
export function badSettingsString(place: Place, message: string, help: string): Diagnostic {
  return error('bad-settings-string', place, message, { help });
}

/** Groups, lists and `include` in the settings nest more than 256 deep. */
export function settingsTooDeep(place: Place): Diagnostic {
  return error('settings-too-deep', place, `settings nest more than ${MAX_NESTING} levels deep`);
}

/** The files that the settings include, counted each time, come to more than 16 MB. */
export function settingsTooLarge(place: Place): Diagnostic {
  return error('settings-too-large', place, 'the included settings pass the limit of 16 MB');
}

/** A settings file includes itself, through the files named. Remove one `include`. */
export function settingsCycle(place: Place, files: readonly string[]): Diagnostic {
  return error('settings-cycle', place, `settings include themselves: ${files.join(' -> ')}`);
}

/** No setting or group has this name, so it has no effect. Check its spelling and its case. */
export function unknownSetting(place: Place, what: string, help?: string): Diagnostic {
  return warning('unknown-setting', place, `unknown ${what}`, { help });
}

/** A setting has a value of the wrong kind. The message says what it takes. */
export function badSetting(place: Place, name: string, takes: string, help?: string): Diagnostic {
  return error('bad-setting', place, `\`${name}\` takes ${takes}`, { help });
}

/** One file gives a setting two values in one group. The later counts: remove the other. */
export function repeatedSetting(place: Place, name: string, first: Place): Diagnostic {
  return warning('repeated-setting', place, `\`${name}\` is set twice, and this value counts`, {
    notes: [{ message: 'it is first set here', place: first }],
  });
}

/** An external document has an `InfoFile` but no address, so nothing can link to it. Add its `BaseURL`. */
export function externalWithoutUrl(place: Place, name: string): Diagnostic {
  return warning(
    'external-without-url',
    place,
    `the external document \`${name}\` has no \`BaseURL\``,
    {
      help: 'references into it stay plain text until it has one',
    },
  );
}
