import { basename } from 'pathe';
import { boardList, boardsOf, historyOf, otherPlaces } from '../../../analysis/review-reports';
import type { FileLine, Review, ReviewFinding } from '../../../review/result';
import { counted } from '../../../source/words';
import { Badge, Prose, ToneIcon } from '../../base/ui';
import { show } from '../../workspace/actions';
import { setFocus } from './state';

const placeText = ({ file, line }: FileLine) => `${basename(file)}:${line}`;

export function FindingCard({ finding, review }: { finding: ReviewFinding; review: Review }) {
  const { introducedBy, fixedBy, occurrences } = finding;
  const [first] = occurrences;
  const { severity, message, hint, rule, related, cause } = first;
  const boards = review.hasTree ? boardsOf(finding) : [];
  const others = otherPlaces(finding);
  const history = historyOf(finding, review);
  const showInDiff = () => {
    const { file, line } = cause ?? first;
    setFocus({ view: 'diff', patch: (introducedBy ?? fixedBy ?? 1) - 1, file, line: introducedBy && line });
  };
  return (
    <li className="review-finding">
      <ToneIcon tone={introducedBy ? severity : 'success'} />
      <div className="grow">
        <button type="button" className="review-title" title="Show in the diff" onClick={showInDiff}>
          <Prose text={message} />
        </button>
        <p className="row review-tags">
          <span className="mono muted" title={first.file}>
            {placeText(first)}
          </span>
          <button type="button" className="link mono" title="Read about this rule" onClick={() => show('rules', rule)}>
            {rule}
          </button>
          {history && <Badge>{history}</Badge>}
        </p>
        {hint && introducedBy && (
          <p className="muted">
            <Prose text={hint} />
          </p>
        )}
        <Places places={related} />
        {boards.length > 0 && <p>On {boardList(boards)}</p>}
        {others.length > 0 && (
          <details className="review-more">
            <summary>Also in {counted(others.length, 'other place')}</summary>
            <Places places={others} />
          </details>
        )}
      </div>
    </li>
  );
}

function Places({ places }: { places: readonly (FileLine & { message: string })[] }) {
  return places.map((place, index) => (
    <p key={index} className="muted" title={place.file}>
      <span className="mono">{placeText(place)}</span> <Prose text={place.message} />
    </p>
  ));
}
