const { readFileSync } = require('node:fs');

const sheet = (path) => `<style>${readFileSync(require.resolve(path), 'utf8')}</style>`;
const three = (make) => ['Basic', 'Team', 'Scale'].map(make).join('');

const LOGO = `<img data-testid="logo" alt="Logo" width="40" height="40" src='data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><circle cx="20" cy="20" r="18" fill="teal"/></svg>'>`;

/** Each has 12 or more artifacts, all on screen at 1280 by 720. */
const PAGES = {
  bootstrap: `${sheet('bootstrap/dist/css/bootstrap.css')}<div id="root">
    <nav class="navbar bg-body-tertiary" data-testid="navbar"><div class="container">
      ${LOGO}<a class="navbar-brand" data-testid="brand" href="#">Harbour</a>
      <form class="d-flex"><input class="form-control me-2" data-testid="search" placeholder="Search"><button class="btn btn-outline-success" data-testid="find">Search</button></form>
    </div></nav>
    <main class="container py-4">
      <h1 data-testid="heading">Choose a plan</h1>
      <div class="alert alert-info" data-testid="notice">Prices include tax.</div>
      <div class="row">${three(
        (plan) => `<div class="col"><div class="card" data-testid="${plan} card"><div class="card-body">
        <h5 class="card-title">${plan}</h5><p class="card-text">Everything that a small crew needs to set sail.</p>
        <a href="#" class="btn btn-primary" data-testid="${plan} button">Choose ${plan}</a></div></div></div>`,
      )}</div>
      <div class="progress mt-4" data-testid="progress"><div class="progress-bar progress-bar-striped" style="width:40%">Step two</div></div>
    </main></div>`,

  bulma: `${sheet('bulma/css/bulma.css')}<div id="root">
    <section class="hero is-link is-small" data-testid="hero"><div class="hero-body"><p class="title" data-testid="title">Your account</p></div></section>
    <section class="section"><div class="columns">
      <aside class="column is-3">${LOGO}<ul class="menu-list" data-testid="menu">${three((entry) => `<li><a data-testid="${entry} entry">${entry} settings</a></li>`)}</ul></aside>
      <div class="column"><div class="box" data-testid="form">
        <div class="field"><label class="label" data-testid="label">Full name</label><input class="input" data-testid="name" value="Ada"><p class="help">As on your card</p></div>
        <div class="field"><textarea class="textarea" data-testid="about" rows="3"></textarea></div>
        <div class="buttons"><button class="button is-primary" data-testid="save">Save changes</button><button class="button" data-testid="cancel">Cancel</button></div>
      </div><div class="notification is-warning" data-testid="warning">Your card expires soon.</div></div>
    </div></section></div>`,

  dashboard: `<style>
      body { font: 16px sans-serif; color: #223 } #root { display: grid; grid-template: 64px 1fr / 220px 1fr; height: 100vh }
      header { grid-column: span 2; background: #234; color: #fff; padding: 20px } nav { background: #dde3ea; padding: 16px }
      nav a { display: block; padding: 12px; margin-bottom: 8px; background: #fff } main { display: grid; grid-template: 120px 300px / repeat(3, 1fr); gap: 24px; padding: 24px }
      section { border: 1px solid #99a; border-radius: 8px; padding: 16px } h2 { margin: 0 } .wide { grid-column: span 2 }
      button { position: fixed; right: 32px; bottom: 32px; width: 140px; height: 48px }
    </style><div id="root">
    <header data-testid="header">Fleet overview</header>
    <nav data-testid="sidebar">${three((entry) => `<a data-testid="${entry} link">${entry} reports</a>`)}</nav>
    <main>${three((tile) => `<section data-testid="${tile} tile"><h2 data-testid="${tile} figure">${tile} usage</h2></section>`)}
      <section class="wide" data-testid="chart">Voyages by week</section><section data-testid="feed">Latest events<p>Two ships sailed</p>${LOGO}</section></main>
    <button data-testid="new report">New report</button></div>`,
};

module.exports = { PAGES };
