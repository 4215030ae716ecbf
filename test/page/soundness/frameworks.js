// Components as Bootstrap and Bulma lay them out. None of it is a finding.
const { LONG, PHOTO, PROSE } = require('./parts');

const TEXT = `<p>${PROSE}</p>`;
const CELLS = `<tr>${'<td>Quarterly_revenue'.repeat(12)}`;

const BOOTSTRAP = {
  navigation: `<nav class="navbar navbar-expand bg-dark sticky-top"><div class="container"><a class="navbar-brand">Shop</a><ul class="navbar-nav me-auto"><li class="nav-item dropdown"><a class="nav-link dropdown-toggle show">More</a><ul class="dropdown-menu show"><li><a class="dropdown-item" href="#">One</a><li><a class="dropdown-item" href="#">Two</a></ul></ul></div></nav>${TEXT}
    <ul class="nav nav-tabs"><li><a href="#" class="nav-link active">One</a><li><a href="#" class="nav-link">Two</a></ul><ul class="pagination">${'<li class="page-item"><a class="page-link" href="#">1</a>'.repeat(4)}</ul><ol class="breadcrumb"><li class="breadcrumb-item">Home<li class="breadcrumb-item">Shop</ol>`,
  forms: `<div class="container"><div class="form-floating"><input class="form-control" placeholder="x"><label>Email</label></div><div class="form-floating"><textarea class="form-control" placeholder="x">Hello</textarea><label>Comment</label></div><div class="form-floating"><select class="form-select"><option>One</select><label>${PROSE}</label></div>
    <div class="input-group"><span class="input-group-text">@</span><input class="form-control"><button class="btn btn-primary">Go</button></div><div class="form-check form-switch"><input class="form-check-input" type=checkbox><label>On</label></div><input type=range class="form-range"><input type=file class="form-control">
    <div class="btn-group"><input type=radio class="btn-check" checked><label class="btn btn-outline-primary">A</label><button class="btn btn-outline-primary">B</button></div></div>`,
  cards: `<div class="container"><div class="row"><div class="col-6"><div class="card"><img class="card-img" src="${PHOTO}"><div class="card-img-overlay"><h5>Title</h5>Text</div></div></div><div class="col-6"><div class="card"><div class="card-body"><p class="text-truncate">${PROSE}</p><a href="#" class="btn btn-primary stretched-link">Go</a></div></div></div></div>
    <button class="btn btn-primary position-relative mt-3">Inbox<span class="position-absolute top-0 start-100 translate-middle badge rounded-pill bg-danger">99+<span class="visually-hidden">unread</span></span></button><div class="alert alert-warning alert-dismissible">${PROSE}<button class="btn-close"></button></div>
    <div class="progress"><div class="progress-bar progress-bar-striped progress-bar-animated" style="width:25%">25%</div></div><div class="spinner-border"></div><p class="placeholder-glow"><span class="placeholder col-6"></span></p><div class="table-responsive"><table class="table">${CELLS}</table></div><div class="ratio ratio-16x9"><iframe></iframe></div></div>`,
  'a carousel': `<div class="carousel slide carousel-fade"><div class="carousel-indicators"><button data-bs-target class="active"></button><button data-bs-target></button></div><div class="carousel-inner">${['active', ''].map((state) => `<div class="carousel-item ${state}"><img class="d-block w-100" src="${PHOTO}"><div class="carousel-caption"><h5>Slide</h5></div></div>`).join('')}</div><button class="carousel-control-prev"><span class="carousel-control-prev-icon"></span></button></div>`,
  'a modal': `${TEXT.repeat(5)}<div class="modal show d-block"><div class="modal-dialog"><div class="modal-content"><div class="modal-header">Title<button class="btn-close"></button></div><div class="modal-body">${TEXT.repeat(9)}</div></div></div></div><div class="modal-backdrop show"></div>`,
  'drawers, a toast and a tooltip': `${TEXT.repeat(5)}<div class="offcanvas offcanvas-end">${LONG}</div><div class="offcanvas offcanvas-start show">${LONG}</div><div class="toast-container position-fixed top-0 end-0"><div class="toast show"><div class="toast-body">Saved</div></div></div><div class="tooltip show position-absolute top-0 start-50"><div class="tooltip-inner">Tip</div></div>`,
};

const BULMA = {
  navigation: `<nav class="navbar"><div class="navbar-brand"><a class="navbar-item">Shop</a><a role="button" class="navbar-burger"><span></span><span></span></a></div></nav><div class="dropdown is-active"><button class="button">More</button><div class="dropdown-menu"><div class="dropdown-content"><a class="dropdown-item">One</a></div></div></div>${TEXT}<div class="tabs is-boxed"><ul>${'<li><a>Pictures</a>'.repeat(15)}</ul></div>`,
  forms: `<section class="section"><div class="field has-addons"><p class="control has-icons-left"><input class="input"><span class="icon is-left"><svg width=16 height=16></svg></span><p class="control"><button class="button is-loading">Go</button></div><div class="select"><select><option>One</select></div><div class="file has-name"><label class="file-label"><input class="file-input" type=file><span class="file-cta">Choose</span><span class="file-name">${LONG}</span></label></div><div class="buttons has-addons"><button class="button">A</button><button class="button">B</button></div></section>`,
  cards: `<section class="section"><div class="columns"><div class="column"><div class="card"><figure class="image is-4by3"><img src="${PHOTO}"></figure><div class="card-content"><p class="title">Title<p class="subtitle">${LONG}</div></div></div><div class="column"><div class="notification"><button class="delete"></button>${PROSE}</div><div class="tags has-addons"><span class="tag">A</span><a class="tag is-delete"></a></div></div></div><div class="table-container"><table class="table">${CELLS}</table></div></section>`,
  'a modal': `${TEXT.repeat(9)}<div class="modal is-active"><div class="modal-background"></div><div class="modal-card"><header class="modal-card-head">Title</header><section class="modal-card-body">${TEXT.repeat(9)}</section></div><button class="modal-close"></button></div>`,
};

const styled = (title, sheet, pages, start = '') =>
  Object.entries(pages).map(([name, page]) => [
    `${title}: ${name}`,
    `${start}<link rel="stylesheet" href="/modules/${sheet}">${page}`,
  ]);

module.exports = Object.fromEntries([
  ...styled('Bootstrap', 'bootstrap/dist/css/bootstrap.min.css', BOOTSTRAP),
  ...styled('Bootstrap, right to left', 'bootstrap/dist/css/bootstrap.rtl.min.css', BOOTSTRAP, '<html dir="rtl">'),
  ...styled('Bulma', 'bulma/css/bulma.min.css', BULMA),
]);
