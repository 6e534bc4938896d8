import {
  buttonFields,
  pinFields,
  projectFields,
  radioFields,
  sourceFields,
} from '../../toolkit/workshop/fields.js';
import { Bands } from '../parts/bands.js';
import { Card } from '../parts/controls.js';
import { FieldControl, Fields, More } from '../parts/field.js';
import { shop } from '../shop.js';

export function RadioSettings() {
  const { draft } = shop;
  const { app } = projectFields(draft);
  if (!draft.isRadio) {
    return (
      <Card title="The console">
        <FieldControl field={app} />
      </Card>
    );
  }
  const { source, region, backlightPort, acceleration, ...others } = radioFields(draft);
  return (
    <Card title="The radio">
      <Fields fields={[source, region, ...sourceFields(draft)]} />
      <More title="Bands">
        <Bands />
      </More>
      <More title="What the knob's button does">
        <Fields fields={Object.values(buttonFields(draft))} />
      </More>
      <More title="Other pins">
        <Fields isNarrow fields={pinFields(draft, [...draft.radio.spec.pins, 'push'])} />
      </More>
      <More title="More settings">
        <Fields
          fields={[
            ...(draft.radio.canTune ? [acceleration] : []),
            ...Object.values(others),
            ...(draft.chip.options.ports ? [backlightPort] : []),
            app,
          ]}
        />
      </More>
    </Card>
  );
}
