import { keys } from "../columns.ts";

/** Words that are seldom used of anything but a person who is kept out. They serve as names and as values. */
export const BARRED_WORDS = `blocked banned barred locked suspended deactivated blacklisted denylisted frozen
  gesperrt gebannt blockiert bloqueado bloqueada baneado banido suspendido suspendida suspenso bloqué bloque banni suspendu
  bloccato bannato sospeso geblokkeerd zablokowany engellendi заблокирован забанен 封禁 锁定 冻结 拉黑 凍結 차단 정지`;

/** These can be said of anything. */
export const DISABLED_WORDS = `disabled inactive deactive archived closed terminated forbidden prohibited
  deaktiviert inaktiv gelöscht inactivo inativo desactivado desativado deshabilitado eliminado excluído inactif désactivé
  desactive supprimé disattivato disabilitato inactief отключен отключён удален удалён 禁用 停用 無効 비활성`;

export const ACTIVE_WORDS = `active enabled activated approved
  aktiv aktiviert activo activa ativo habilitado actif activé attivo actief aktywny aktif активен активный 启用 有効 활성`;

export const BARRED = new Set(keys(`${BARRED_WORDS} locked_out deprovisioned`));
export const DISABLED = new Set(keys(DISABLED_WORDS));
export const ACTIVE = new Set(
  keys(`${ACTIVE_WORDS} confirmed verified unverified unconfirmed pending invited new normal ok registered unlocked
    provisioned staged recovery password_expired online offline away busy idle 正常`),
);

/** What a column `state` holds if it is part of an address. */
export const PLACES = new Set(
  keys(`Alabama Alaska Arizona Arkansas California Colorado Connecticut Delaware Florida Georgia Hawaii Idaho Illinois
    Indiana Iowa Kansas Kentucky Louisiana Maine Maryland Massachusetts Michigan Minnesota Mississippi Missouri Montana
    Nebraska Nevada Ohio Oklahoma Oregon Pennsylvania Rhode_Island Tennessee Texas Utah Vermont Virginia Washington
    Wisconsin Wyoming District_of_Columbia Puerto_Rico Alberta British_Columbia Manitoba Nova_Scotia Ontario Quebec Québec
    Saskatchewan Queensland Tasmania Victoria Western_Australia Baden-Württemberg Bavaria Bayern Berlin Brandenburg Bremen
    Hamburg Hessen Niedersachsen Nordrhein-Westfalen Rheinland-Pfalz Saarland Sachsen Schleswig-Holstein Thüringen`),
);
