import { jsonText, MapField, Model, partialOf, pickOf } from 'mapwright';
import { defineRule } from 'mapwright/validators';
import { Account, Preferences } from './account.ts';

const IsSmallImage = defineRule({
  code: 'small_image',
  message: 'must be a PNG or a JPEG of up to 1 MB',
  test: ({ type, size }: File) => ['image/png', 'image/jpeg'].includes(type) && size <= 1e6,
});

/** What the profile page posts. An input that was left empty changes nothing. */
@Model({ absent: [''] })
export class ProfileForm extends partialOf(pickOf(Account, ['email', 'displayName'])) {
  @MapField(File) @IsSmallImage avatar?: File;
  @MapField(jsonText(partialOf(Preferences))) preferences?: Partial<Preferences>;
}
