import lessons from 'content:lessons';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { course, OPENING } from '../content/course.ts';
import { exercises, type Exercise } from '../content/exercises.ts';
import { Html } from '../Html.tsx';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { LessonColumns } from '../read/LessonColumns.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { Opening } from './Opening.tsx';
import { addProgress, readProgress } from './progress.ts';
import { WorkshopPage } from './WorkshopPage.tsx';
import '../read/read.css';
import './learn.css';

const lessonOf = (id: string): (typeof lessons)[number] | undefined => lessons.find((one) => one.id === id);
const labelOf = (id: string): string => lessonOf(id)?.label ?? 'The problem';

export default function LearnPage(): ReactNode {
  const { step: id = OPENING } = useParams();
  const index = course.findIndex((one) => one.id === id);
  const [step, next] = [course[index], course[index + 1]];
  if (id === 'workshop') return <WorkshopPage />;
  if (!step) return <NotFoundPage />;

  const { finished, passed } = readProgress();
  const [lesson, exercise] = [lessonOf(id), exercises.find((one) => one.lesson === id)];
  const unfinished = course.find((one) => !finished.includes(one.id));

  return (
    <div className="read learn">
      <nav aria-label="Course">
        {course.map((one, at) => (
          <SiteLink key={one.id} to={`/learn/${one.id}`} aria-current={one === step ? 'step' : undefined}>
            {`${at + 1}. ${labelOf(one.id)}`}
            {finished.includes(one.id) && <Tick label="finished" />}
          </SiteLink>
        ))}
      </nav>
      <p className="place">
        {`Step ${index + 1} of ${course.length}. `}
        {index === 0 && unfinished && unfinished !== step && (
          <SiteLink to={`/learn/${unfinished.id}`}>{`Go on from ${labelOf(unfinished.id)}`}</SiteLink>
        )}
      </p>
      {lesson ? (
        <>
          <div className="intro">
            <h1>{lesson.question}</h1>
            <Html html={lesson.text} />
            <SiteLink to={`/watch/${id}?from=learn`}>See it happen in Watch</SiteLink>
          </div>
          <LessonColumns lesson={lesson} />
        </>
      ) : (
        <Opening />
      )}
      <section className="recap" aria-labelledby="recap">
        <h2 id="recap">What to remember</h2>
        <p>{step.remember}</p>
      </section>
      {exercise && <Invitation exercise={exercise} passed={passed} />}
      <p className="next">
        <SiteLink
          className="button"
          to={next ? `/learn/${next.id}` : '/choose'}
          onClick={() => addProgress('finished', id)}
        >
          {next ? `Next: ${labelOf(next.id)}` : 'Finish, and see which to choose'}
        </SiteLink>
      </p>
      {index === 0 && (
        <p className="place">
          Teaching this to a team? <SiteLink to="/learn/workshop">Run it as a workshop</SiteLink>.
        </p>
      )}
    </div>
  );
}

function Invitation({
  exercise,
  passed,
}: {
  readonly exercise: Exercise;
  readonly passed: readonly string[];
}): ReactNode {
  const { id, title, task, cuts } = exercise;
  const takers = useSiteNavigation().chosen.filter((app) => app.id in cuts);
  if (takers.length === 0) return null;
  return (
    <section className="recap" aria-labelledby="exercise">
      <h2 id="exercise">{`Exercise: ${title}`}</h2>
      <p>{task}</p>
      <ul>
        {takers.map((app) => (
          <li key={app.id}>
            <SiteLink to={`/try/${app.id}?exercise=${id}`}>{`Do it in ${app.name}`}</SiteLink>
            {passed.includes(`${app.id}/${id}`) && <Tick label="passed" />}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Tick({ label }: { readonly label: string }): ReactNode {
  return (
    <>
      <span aria-hidden> ✓</span>
      <span className="unseen">{` (${label})`}</span>
    </>
  );
}
