import lessons from 'content:lessons';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Html } from '../Html.tsx';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { LessonColumns } from './LessonColumns.tsx';
import './read.css';

export default function ReadPage(): ReactNode {
  const { lesson: id = 'overview' } = useParams();
  const index = lessons.findIndex((one) => one.id === id);
  const [lesson, next] = [lessons[index], lessons[index + 1]];
  if (!lesson) return <NotFoundPage />;

  return (
    <div className="read">
      <nav aria-label="Lessons">
        {lessons.map((one) => (
          <SiteLink key={one.id} to={`/read/${one.id}`} aria-current={one === lesson ? 'page' : undefined}>
            {one.label}
          </SiteLink>
        ))}
      </nav>
      <div className="intro">
        <h1>{lesson.question}</h1>
        <Html html={lesson.text} />
        <SiteLink className="button" to={`/watch/${id}`}>
          Try it in Watch
        </SiteLink>
      </div>
      <LessonColumns lesson={lesson} />
      <p className="next">
        {next ? (
          <SiteLink to={`/read/${next.id}`}>{`Next: ${next.question}`}</SiteLink>
        ) : (
          <SiteLink to="/results">Next: what was measured</SiteLink>
        )}
      </p>
    </div>
  );
}
