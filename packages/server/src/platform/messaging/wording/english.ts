import type { Wording } from "./wording.ts";

export function english(product: string, hasPasswords: boolean): Wording {
  const act = hasPasswords ? "reset your password now" : 'sign in now and choose "Secure my account"';
  return {
    tag: "en",
    greeting: (firstName) => (firstName ? `Hello ${firstName},` : "Hello,"),
    codes: {
      "sign-in": { subject: `Your ${product} sign-in code`, lead: `Enter this code to sign in to ${product}.` },
      signup: { subject: `Your ${product} sign-up code`, lead: `Enter this code to create your ${product} account.` },
      invite: {
        subject: `Your ${product} invitation code`,
        lead: `Enter this code to accept your invitation to ${product}.`,
      },
      "password-reset": {
        subject: `Reset your ${product} password`,
        lead: `Enter this code to choose a new password for ${product}.`,
      },
      "verify-email": {
        subject: `Confirm your email for ${product}`,
        lead: `Enter this code to confirm this address for your ${product} account.`,
      },
      "verify-phone": {
        subject: `Confirm your phone for ${product}`,
        lead: `Enter this code to confirm this number for your ${product} account.`,
      },
    },
    codeAdvice: (lifetime) => `It works once and expires in ${lifetime}. Do not share it with anyone.`,
    codeNotYou: "If you did not ask for this code, you can ignore this message.",
    codeSms: (code, lifetime) => `${code} is your ${product} code. It expires in ${lifetime}. Do not share it.`,
    codeOrLink: `Enter this code to sign in to ${product}, or open the link below it.`,
    codeOrLinkAdvice: (lifetime) => `Use either, once. They expire in ${lifetime}. Do not share or forward them.`,
    link: { subject: `Your ${product} sign-in link`, lead: `Open this link to sign in to ${product}.` },
    linkAdvice: (lifetime) => `It works once and expires in ${lifetime}. Do not forward it to anyone.`,
    linkNotYou: "If you did not ask for this link, you can ignore this message.",
    signInButton: "Sign in",
    invite: (role) => ({
      subject: `You are invited to ${product}`,
      lead: `You have been invited to join ${product} with the role "${role}".`,
    }),
    inviteButton: "Accept invitation",
    linkFallback: "Or open this link:",
    inviteAdvice: (lifetime) => `The invitation expires in ${lifetime}.`,
    inviteNotYou: "If you were not expecting it, you can ignore this message.",
    undoButton: "Undo this change",
    undoAdvice: `If this was not you, undo it within 7 days. That signs everyone out${hasPasswords ? ", and you then choose a new password" : ""}.`,
    notices: {
      "email-change-undone": {
        subject: `Your ${product} email was restored`,
        lead: `This address belongs to your ${product} account again. Its sessions were ended${hasPasswords ? ", and its password was removed" : ""}.`,
        advice: `${hasPasswords ? "Reset your password now, sign in," : "Sign in now,"} and choose "Secure my account" to check the other ways to sign in.`,
      },
      "account-secured": {
        subject: `You were signed out of ${product} everywhere`,
        lead: `To secure your ${product} account, all of its sessions were ended, and ways to sign in may have been removed.`,
        advice: `If you did not ask for this, ${act} or contact ${product} support.`,
      },
      "password-changed": {
        subject: `Your ${product} password was changed`,
        lead: `The password of your ${product} account was changed.`,
        advice: `If this was not you, ${act}.`,
      },
      "email-change-requested": {
        subject: `A change of your ${product} email was requested`,
        lead: `Someone signed in to your ${product} account asked to change its email address. This address stays in use until the new one is confirmed.`,
        advice: `If this was not you, ${act}.`,
      },
      "email-changed": {
        subject: `Your ${product} email was changed`,
        lead: `The email address of your ${product} account was changed. This address no longer signs you in.`,
        advice: `If this was not you, contact ${product} support now.`,
      },
      "phone-changed": {
        subject: `Your ${product} phone number was changed`,
        lead: `The phone number of your ${product} account was changed.`,
        advice: `If this was not you, contact ${product} support now.`,
      },
      "api-key-added": {
        subject: `A new ${product} API key`,
        lead: `An API key was made for your ${product} account. Whoever has it can act for you without signing in.`,
        advice: `If this was not you, ${act}. That ends your API keys.`,
      },
      "sign-in-method-added": {
        subject: `A new way to sign in to ${product}`,
        lead: `A new way to sign in was added to your ${product} account.`,
        advice: "If this was not you, remove it in your account settings and end your other sessions now.",
      },
      "sign-in-method-removed": {
        subject: `A way to sign in to ${product} was removed`,
        lead: `One of the ways to sign in to your ${product} account was removed.`,
        advice: `If this was not you, ${act}.`,
      },
      "second-factor-added": {
        subject: `Two-step verification is on for ${product}`,
        lead: `An authenticator app was set up for your ${product} account. Signing in now asks for its code.`,
        advice: `If this was not you, contact ${product} support now.`,
      },
      "second-factor-removed": {
        subject: `Two-step verification is off for ${product}`,
        lead: `The authenticator app was removed from your ${product} account.`,
        advice: `If you did not ask for this, ${act} and set the app up again.`,
      },
      "recovery-codes-replaced": {
        subject: `New ${product} recovery codes`,
        lead: `New recovery codes were made for your ${product} account. The earlier ones no longer work.`,
        advice: `If this was not you, ${act} and make new codes.`,
      },
      "recovery-code-used": {
        subject: `A ${product} recovery code was used`,
        lead: `One of the recovery codes of your ${product} account was used.`,
        advice: `If this was not you, ${act} and make new codes.`,
      },
      "account-claimed": {
        subject: `Your ${product} account was secured`,
        lead: `You have confirmed this address for a ${product} account that was registered without that proof. In case someone else registered it, its earlier ${hasPasswords ? "password and other " : ""}ways to sign in were removed, and its earlier sessions were ended.`,
        advice: `Please check the details in your profile.${hasPasswords ? " To sign in with a password, set a new one if you have not just done so." : ""}`,
      },
    },
  };
}
