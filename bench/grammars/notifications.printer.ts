type Person = { readonly functor: "user"; args: [string] } | { readonly functor: "others"; args: [number] };
type Thing = { readonly functor: "yours"; args: [string] } | { readonly functor: "some"; args: [number, string] };

export type Notice =
  | { readonly functor: "did"; readonly args: [Person[], string, Thing] }
  | { readonly functor: "following"; readonly args: [Person[]] }
  | { readonly functor: "unread"; readonly args: [number, string, string] }
  | { readonly functor: "due"; readonly args: [Thing, number] };

const ACTIONS: Record<string, string> = {
  like: "liked",
  share: "shared",
  comment: "commented on",
  reply: "replied to",
};
const PLURALS: Record<string, string> = {
  message: "messages",
  other: "others",
  photo: "photos",
  post: "posts",
  reply: "replies",
  story: "stories",
};

const noun = (name: string, count: number): string => (count === 1 ? name : PLURALS[name]);

const person = ({ functor, args }: Person): string =>
  functor === "user" ? args[0] : `${args[0]} ${noun("other", args[0])}`;

const thing = ({ functor, args }: Thing): string =>
  functor === "yours" ? `your ${args[0]}` : `${args[0]} of your ${PLURALS[args[1]]}`;

const deadline = (days: number): string => (days === 0 ? "today" : days === 1 ? "tomorrow" : `in ${days} days`);

function people(all: readonly Person[]): string {
  let text = person(all[0]);
  for (let at = 1; at < all.length; at++) text += (at === all.length - 1 ? " and " : ", ") + person(all[at]);
  return text;
}

export function printNotice({ functor, args }: Notice): string {
  switch (functor) {
    case "did":
      return `${people(args[0])} ${ACTIONS[args[1]]} ${thing(args[2])}.`;
    case "following":
      return `${people(args[0])} ${args[0].length === 1 ? "is" : "are"} now following you.`;
    case "unread":
      return `You have ${args[0]} new ${noun(args[1], args[0])} from ${args[2]}.`;
    case "due":
      return `Reminder: ${thing(args[0])} expires ${deadline(args[1])}.`;
  }
}
